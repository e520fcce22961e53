using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Architecture;

/// <summary>A project's source, compiled to find which of its folders use which.</summary>
/// <remarks>
/// Only types and extension members are looked for, which saves binding most method bodies. Code that reaches any other
/// member either names its type or gets it through a declaration that does, and so on back to a use that is found.
/// </remarks>
internal sealed class ProjectSource
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.Latest);

    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """,
        Language);

    private static readonly MetadataReference[] Libraries =
        [.. LibraryPaths().Select(path => MetadataReference.CreateFromFile(path))];

    private readonly List<SyntaxTree> files;
    private readonly CSharpCompilation compilation;
    private readonly ILookup<string, Folder> foldersByName;

    /// <param name="name">The assembly's name, which decides whose internals it sees.</param>
    /// <param name="sources">Each file's path, from the project's folder and with forward slashes, and text.</param>
    public ProjectSource(string name, IEnumerable<(string Path, string Text)> sources)
    {
        files = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, Language, source.Path))];
        var references = Libraries.Where(library => Path.GetFileNameWithoutExtension(library.Display) != name);
        compilation = CSharpCompilation.Create(name, [.. files, ImplicitUsings], references);
        foldersByName = files.SelectMany(Declarations).ToLookup(found => found.Name, found => found.Folder);
    }

    public IEnumerable<string> Paths => files.Select(file => file.FilePath);

    /// <summary>Reads a project of this repository.</summary>
    public static ProjectSource Read(string name)
    {
        var root = Path.Combine(RealPackages.RepositoryRoot, "src", name);
        var sources = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(path => Folder.Of(path).Layer is not ("bin" or "obj"))
            .Order(StringComparer.Ordinal)
            .Select(path => (path, File.ReadAllText(Path.Combine(root, path))));
        return new(name, sources);
    }

    /// <summary>Each file's first use of each other folder.</summary>
    /// <param name="matters">Whether to look for uses by the first folder of the second.</param>
    public List<Use> Uses(Func<Folder, Folder, bool> matters) => [.. files.SelectMany(file => UsesIn(file, matters))];

    private IEnumerable<Use> UsesIn(SyntaxTree file, Func<Folder, Folder, bool> matters)
    {
        var from = Folder.Of(file.FilePath);
        var model = compilation.GetSemanticModel(file);
        HashSet<Folder> seen = [from];
        bool IsSought(Folder to) => !seen.Contains(to) && matters(from, to);

        // Doc comments are trivia, which this walk does not enter.
        foreach (var name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var text = name.Identifier.ValueText;
            if (!foldersByName[text].Concat(foldersByName[text + "Attribute"]).Any(IsSought))
            {
                continue;
            }

            foreach (var to in DeclaringFolders(model.GetSymbolInfo(name)).Where(IsSought))
            {
                seen.Add(to);
                yield return new(file.FilePath, name.GetLocation().GetLineSpan().StartLinePosition.Line + 1, text, to);
            }
        }
    }

    private static IEnumerable<Folder> DeclaringFolders(SymbolInfo meaning) =>
        (meaning.Symbol is { } bound ? [bound] : meaning.CandidateSymbols)
            .Where(symbol => symbol is not INamespaceSymbol)
            .SelectMany(symbol => symbol.Locations)
            .Where(location => location.IsInSource)
            .Select(location => Folder.Of(location.SourceTree.FilePath));

    private static IEnumerable<(string Name, Folder Folder)> Declarations(SyntaxTree file) => file.GetRoot()
        .DescendantNodes(descendIntoChildren: node => node is not (StatementSyntax or ExpressionSyntax))
        .SelectMany(TypeOrExtensionName)
        .Select(name => (name.ValueText, Folder.Of(file.FilePath)));

    private static IEnumerable<SyntaxToken> TypeOrExtensionName(SyntaxNode node) => node switch
    {
        BaseTypeDeclarationSyntax type => [type.Identifier],
        DelegateDeclarationSyntax type => [type.Identifier],
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method
            when first.Modifiers.Any(SyntaxKind.ThisKeyword) => [method.Identifier],
        MethodDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } method => [method.Identifier],
        PropertyDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } property => [property.Identifier],
        _ => [],
    };

    /// <summary>What the tests run on, and MSBuild, which the engine takes from the SDK.</summary>
    private static IEnumerable<string> LibraryPaths()
    {
        var loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        var sdk = typeof(ProjectSource).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(setting => setting.Key == "MSBuildToolsPath").Value;
        string[] msbuild = ["Microsoft.Build.dll", "Microsoft.Build.Framework.dll"];
        return loadable.Concat(msbuild.Select(file => Path.Combine(sdk, file))).DistinctBy(Path.GetFileName);
    }
}
