using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Rewrite;

namespace MigrationTasks.Tests.Harness;

/// <summary>The way from a test's code to a compilation, and from the migrated files back to the test's code.</summary>
internal sealed partial record Migration
{
    private bool HasGlobalUsings => Language.MapSpecifiedToEffectiveVersion() >= LanguageVersion.CSharp10;

    /// <summary>Before C# 10, the imports go on a first line of each file.</summary>
    private string Imports => HasGlobalUsings || GlobalUsings.Count == 0
        ? ""
        : string.Concat(GlobalUsings.Select(name => $"using {name}; ")) + "\n";

    /// <summary>The files in order, then one with the global usings.</summary>
    public CSharpCompilation Compile(IReadOnlyList<string> files, IEnumerable<MetadataReference> references)
    {
        var trees = files.Select((text, number) => Parse(Imports + text, PathOf(number))).ToList();
        var globalUsings = HasGlobalUsings ? GlobalUsings.Select(name => $"global using {name};\n") : [];
        trees.Add(Parse(string.Concat(globalUsings), "/GlobalUsings.cs"));

        var isProgram = trees.Exists(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: Nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable,
            generalDiagnosticOption: WarningsAsErrors ? ReportDiagnostic.Error : ReportDiagnostic.Default,
            specificDiagnosticOptions: [Suppressed("CS1701"), Suppressed("CS1702")]);
        return CSharpCompilation.Create("Subject", trees, [.. RealPackages.Platform, .. references], options);
    }

    private static KeyValuePair<string, ReportDiagnostic> Suppressed(string id) => new(id, ReportDiagnostic.Suppress);

    private string PathOf(int number) => Paths.ElementAtOrDefault(number) ?? $"/File{number}.cs";

    private SyntaxTree Parse(string text, string path) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(Language, DocumentationMode.Parse), path);

    /// <summary>Leaves the lines that the migration added among the harness's imports.</summary>
    private string WithoutImports(string text)
    {
        if (Imports.Length == 0)
        {
            return text;
        }

        var usings = CSharpSyntaxTree.ParseText(text).GetCompilationUnitRoot().Usings;
        var own = usings.Where(directive => !GlobalUsings.Contains(directive.Key()));
        return string.Concat(own.Select(directive => $"{directive}\n")) + text[usings[^1].FullSpan.End..];
    }

    /// <summary>Takes the template away, unless the migration changed it.</summary>
    private string Unwrap(string file)
    {
        var around = Template.Split(Hole);
        var start = file.IndexOf(around[0], StringComparison.Ordinal);
        if (start < 0 || !file.EndsWith(around[1], StringComparison.Ordinal))
        {
            return file;
        }

        var addedUsings = file[..start].Replace(";\n\n", ";\n");
        return addedUsings + file[(start + around[0].Length)..^around[1].Length];
    }
}
