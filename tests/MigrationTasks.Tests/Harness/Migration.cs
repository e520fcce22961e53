using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Harness;

/// <summary>
/// Runs a recipe in memory through the engine's own steps. Every run checks that the code compiles before, that it compiles
/// afterwards with no new warning unless an error was reported, and that a second run changes nothing.
/// </summary>
internal sealed record Migration(Recipe Recipe, IReadOnlyList<MetadataReference> Old, IReadOnlyList<MetadataReference> New)
{
    /// <summary>Where the code under test goes in a <see cref="Template"/>.</summary>
    public const string Hole = "$CODE$";

    public static readonly string[] SystemUsings = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    /// <summary>Obsolete API and assembly unification: the new packages bring these, not the edits.</summary>
    private static readonly string[] WarningsOfThePackages = ["CS0612", "CS0618", "CS0672", "CS1701", "CS1702"];

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public bool Nullable { get; init; }

    public bool WarningsAsErrors { get; init; }

    /// <summary>With <c>Migrated</c>, the code starts on the new references.</summary>
    public MigrationStage Stage { get; init; }

    /// <summary>Imported for every file, in any language version.</summary>
    public IReadOnlyList<string> GlobalUsings { get; init; } = SystemUsings;

    public IReadOnlyList<string> ExcludedRules { get; init; } = [];

    /// <summary>The file around the code under test.</summary>
    public string Template { get; init; } = Hole;

    /// <summary>Takes the code as the body of an async method.</summary>
    public Migration InMethod(string parameters = "", string members = "") =>
        this with { Template = $"class Subject\n{{\nasync Task Run({parameters})\n{{\n{Hole}\n}}\n{members}\n}}\n" };

    /// <summary>Takes the code as the members of a class.</summary>
    public Migration InClass() => this with { Template = $"class Subject\n{{\n{Hole}\n}}\n" };

    public Migration Using(params string[] namespaces) => this with { GlobalUsings = [.. GlobalUsings, .. namespaces] };

    /// <summary>Adds the references to both sides.</summary>
    public Migration Referencing(IEnumerable<MetadataReference> references) => this with { Old = [.. Old, .. references], New = [.. New, .. references] };

    public Migration Only(params string[] ruleIds) => this with { ExcludedRules = [.. Recipe.Rules.Select(rule => rule.Id).Except(ruleIds)] };

    /// <summary>Expects exactly this result, with nothing left to a person. New <c>using</c> lines of a template go first.</summary>
    public void Rewrites(string before, string after)
    {
        var outcome = Run(before);
        Assert.That(outcome.Warnings, Is.Empty, outcome.Code);
        Assert.That(outcome.Code, Is.EqualTo(after), outcome.Code);
    }

    public void Keeps(string code) => Rewrites(code, code);

    /// <summary>Expects these warnings in order. Remaining compile errors count only if they are among the codes.</summary>
    public Outcome Reports(string code, params DiagnosticCode[] codes)
    {
        var outcome = Run(code);
        var reported = outcome.Warnings.Where(finding => finding.Code != SourceCodes.RemainingError || codes.Contains(finding.Code));
        Assert.That(reported.Select(finding => finding.Code.Id), Is.EqualTo(codes.Select(expected => expected.Id)), $"{outcome.Code}\n{string.Join("\n", outcome.Warnings)}");
        return outcome;
    }

    /// <param name="code">Goes into the template.</param>
    /// <param name="otherFiles">Whole further files of the project.</param>
    public Outcome Run(string code, params string[] otherFiles)
    {
        string[] before = [Template.Replace(Hole, code), .. otherFiles];
        var start = Compile(before, Stage == MigrationStage.Migrated ? New : Old);
        var oldProblems = Problems(start);
        Assert.That(oldProblems.Where(problem => problem.Severity == DiagnosticSeverity.Error), Is.Empty, "The code must compile before");

        var (after, plan) = Migrate(start, Stage);
        RuleTrace.Write(this, before, after, plan);
        var end = Compile(after, Stage == MigrationStage.Prepare ? Old : New);
        if (plan.RemainingErrors == 0)
        {
            var added = Problems(end).Where(problem => !WarningsOfThePackages.Contains(problem.Id) || problem.Severity == DiagnosticSeverity.Error)
                .GroupBy(problem => problem.Id).Where(kind => kind.Count() > oldProblems.Count(old => old.Id == kind.Key)).SelectMany(kind => kind);
            Assert.That(added, Is.Empty, $"The result must compile with no new warning:\n{after[0]}");
        }

        var again = Migrate(end, Stage == MigrationStage.Prepare ? Stage : MigrationStage.Migrated).Files;
        Assert.That(again, Is.EqualTo(after), $"A second run must change nothing:\n{string.Join("\n", again)}");
        return new(Unwrap(after[0]), after, plan, end);
    }

    public CSharpCompilation Compile(IReadOnlyList<string> files, IEnumerable<MetadataReference> references)
    {
        var parsing = new CSharpParseOptions(Language, DocumentationMode.Parse);
        var trees = files.Select((text, number) => CSharpSyntaxTree.ParseText(WithUsings(text), parsing, PathOf(number))).ToList();
        var options = new CSharpCompilationOptions(
            trees.Exists(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement)) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: Nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable,
            generalDiagnosticOption: WarningsAsErrors ? ReportDiagnostic.Error : ReportDiagnostic.Default,
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]);
        var globals = CSharpSyntaxTree.ParseText(HasGlobalUsings ? string.Concat(GlobalUsings.Select(name => $"global using {name};\n")) : "", parsing, "/GlobalUsings.cs");
        return CSharpCompilation.Create("Subject", [.. trees, globals], [.. RealPackages.Platform, .. references], options);
    }

    private bool HasGlobalUsings => Language.MapSpecifiedToEffectiveVersion() >= LanguageVersion.CSharp10;

    /// <summary>Before C# 10, the imports go on a first line of each file.</summary>
    private string Imports => HasGlobalUsings ? "" : string.Concat(GlobalUsings.Select(name => $"using {name}; ")) + (GlobalUsings.Count > 0 ? "\n" : "");

    private static string PathOf(int number) => $"/File{number}.cs";

    private static List<Diagnostic> Problems(Compilation compilation) => [.. compilation.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning)];

    private string WithUsings(string text) => Imports + text;

    private (string[] Files, SourcePlan Plan) Migrate(CSharpCompilation start, MigrationStage stage)
    {
        var old = new ProjectCompilation(start, []);
        var upgraded = stage == MigrationStage.Migrated ? old : new(start.WithReferences([.. RealPackages.Platform, .. New]), []);
        var index = new SourceIndex(
            [new("/Subject.csproj", old, upgraded, [new(Recipe, stage)])],
            (tree, compilation) => FileRoles.IsGenerated(tree, compilation) ? FileRole.ReadOnly : FileRole.Editable);
        var plan = Plan(index, ExcludedRules);
        var files = start.SyntaxTrees.SkipLast(1)
            .Select(tree => tree.GetText().WithChanges(plan.Files.SingleOrDefault(file => file.Path == tree.FilePath)?.Changes ?? []).ToString());
        return ([.. files.Select(WithoutImports)], plan);
    }

    /// <summary>The engine's steps from bound projects to a plan.</summary>
    public static SourcePlan Plan(SourceIndex index, IReadOnlyList<string> excludedRules = null)
    {
        var unedited = new CompilationSet();
        var proposal = new Proposer(index, unedited, excludedRules ?? [], default).Propose();
        return SourcePlan.From(index, proposal, new Verifier(index, proposal, unedited, default).Verify());
    }

    /// <summary>Leaves the lines that the migration added among the harness's imports.</summary>
    private string WithoutImports(string text)
    {
        if (Imports.Length == 0)
        {
            return text;
        }

        var usings = CSharpSyntaxTree.ParseText(text).GetCompilationUnitRoot().Usings;
        var own = usings.Where(directive => !GlobalUsings.Contains(directive.Key())).Select(directive => $"{directive}\n");
        return string.Concat(own) + text[usings[^1].FullSpan.End..];
    }

    private string Unwrap(string file)
    {
        var around = Template.Split(Hole);
        var start = file.IndexOf(around[0], StringComparison.Ordinal);
        return start < 0 || !file.EndsWith(around[1], StringComparison.Ordinal)
            ? file
            : file[..start].Replace(";\n\n", ";\n") + file[(start + around[0].Length)..^around[1].Length];
    }
}

/// <param name="Code">The code under test afterwards, behind any <c>using</c> lines that were added to the template.</param>
/// <param name="Files">Every whole file afterwards.</param>
/// <param name="Plan">What the engine planned.</param>
/// <param name="Compilation">The result on its new references.</param>
internal sealed record Outcome(string Code, IReadOnlyList<string> Files, SourcePlan Plan, CSharpCompilation Compilation)
{
    public IReadOnlyList<Finding> Warnings => [.. Plan.Findings.Where(finding => finding.Severity != Severity.Note)];

    public IReadOnlyList<Finding> Notes => [.. Plan.Findings.Where(finding => finding.Severity == Severity.Note && finding.Code != SourceCodes.RemainingError)];
}
