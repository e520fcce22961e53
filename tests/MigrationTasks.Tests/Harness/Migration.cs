using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Engine.Verify.Uses;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Harness;

/// <summary>
/// Runs a recipe in memory through the engine's own steps. Every run checks that the code compiles before, that it
/// compiles afterwards with no new warning unless an error was reported, and that a second run changes nothing.
/// </summary>
internal sealed partial record Migration(
    Recipe Recipe, IReadOnlyList<MetadataReference> Old, IReadOnlyList<MetadataReference> New)
{
    /// <summary>Where the code under test goes in a <see cref="Template"/>.</summary>
    public const string Hole = "$CODE$";

    public static readonly string[] SystemUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading",
        "System.Threading.Tasks",
    ];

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

    /// <summary>The files' paths, in order. A file without one is <c>/File0.cs</c> and so on.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>Takes the code as the body of an async method.</summary>
    public Migration InMethod(string parameters = "", string members = "") => this with
    {
        Template = TestCode.Unfold($"class Subject\n{{\nasync Task Run({parameters})\n{{\n{Hole}\n}}\n{members}\n}}\n"),
    };

    /// <summary>Takes the code as the members of a class.</summary>
    public Migration InClass() => this with { Template = $"class Subject\n{{\n{Hole}\n}}\n" };

    public Migration Using(params string[] namespaces) => this with { GlobalUsings = [.. GlobalUsings, .. namespaces] };

    /// <summary>Adds the references to both sides.</summary>
    public Migration Referencing(IEnumerable<MetadataReference> references) =>
        this with { Old = [.. Old, .. references], New = [.. New, .. references] };

    public Migration Only(params string[] ruleIds) =>
        this with { ExcludedRules = [.. Recipe.Rules.Select(rule => rule.Id).Except(ruleIds)] };

    /// <param name="code">Goes into the template.</param>
    /// <param name="otherFiles">Whole further files of the project.</param>
    public Outcome Run(string code, params string[] otherFiles)
    {
        string[] before = [Template.Replace(Hole, TestCode.Unfold(code)), .. otherFiles.Select(TestCode.Unfold)];
        var start = Compile(before, Stage == MigrationStage.Migrated ? New : Old);
        var oldProblems = Problems(start);
        Assert.That(oldProblems.Where(IsError), Is.Empty, "The code must compile before");

        var (after, plan) = Migrate(start, Stage);
        var end = Compile(after, Stage == MigrationStage.Prepare ? Old : New);
        if (plan.RemainingErrors == 0)
        {
            var added = Added(oldProblems, Problems(end));
            Assert.That(added, Is.Empty, $"The result must compile with no new warning:\n{after[0]}");
        }

        var again = Migrate(end, Stage == MigrationStage.Prepare ? Stage : MigrationStage.Migrated).Files;
        Assert.That(again, Is.EqualTo(after), $"A second run must change nothing:\n{string.Join("\n", again)}");
        return new(Unwrap(after[0]), after, plan, end) { Start = start };
    }

    /// <summary>One run with none of the checks, from a compilation to the new references.</summary>
    public (string[] Files, SourcePlan Plan) Migrate(CSharpCompilation start, MigrationStage stage)
    {
        var plan = Plan(IndexOf(start, stage), ExcludedRules);
        var files = start.SyntaxTrees.SkipLast(1).Select(tree => WithoutImports(TextAfter(plan, tree)));
        return ([.. files], plan);
    }

    /// <summary>What the rules want to change, before it is verified. The code need not compile.</summary>
    public IReadOnlyList<Change> ProposedChanges(CSharpCompilation start) =>
        new Proposer(IndexOf(start, MigrationStage.All), new(), ExcludedRules, default).Propose().Changes;

    /// <summary>The engine's steps from bound projects to a plan.</summary>
    public static SourcePlan Plan(SourceIndex index, IReadOnlyList<string> excludedRules = null)
    {
        var unedited = new CompilationSet();
        var proposal = new Proposer(index, unedited, excludedRules ?? [], default).Propose();
        var verified = new Verifier(index, proposal, unedited, default).Verify();
        return SourcePlan.From(index, proposal, verified, new UseAudit(proposal, verified, default).Run());
    }

    public static string TextAfter(SourcePlan plan, SyntaxTree file)
    {
        var changes = plan.Files.SingleOrDefault(edit => edit.Path == file.FilePath)?.Changes ?? [];
        return file.GetText().WithChanges(changes).ToString();
    }

    /// <summary>The engine's step for the files of a folder that are not C#. It writes nothing.</summary>
    public SettingsPlan PlanSettings(string folder, CSharpCompilation start, FileRole role = FileRole.Editable)
    {
        var host = new RuleHost(Recipe, new(start, OnNewReferences(start), Stage), ExcludedRules);
        var project = new SettingsProject(Path.Combine(folder, "App.csproj"), host.Projects[0], host.Rules);
        return SettingsFiles.Plan([project], _ => role);
    }

    private SourceIndex IndexOf(CSharpCompilation start, MigrationStage stage)
    {
        var old = new ProjectCompilation(start, []);
        var upgraded = stage == MigrationStage.Migrated ? old : new(OnNewReferences(start), []);
        return new([new("/Subject.csproj", old, upgraded, [new(Recipe, stage)])], RoleOf);
    }

    public static FileRole RoleOf(SyntaxTree tree, Compilation compilation) =>
        FileRoles.IsGenerated(tree, compilation) ? FileRole.ReadOnly : FileRole.Editable;

    private CSharpCompilation OnNewReferences(CSharpCompilation start) =>
        start.WithReferences([.. RealPackages.Platform, .. New]);

    private static bool IsError(Diagnostic problem) => problem.Severity == DiagnosticSeverity.Error;

    private static List<Diagnostic> Problems(Compilation compilation) =>
        [.. compilation.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning)];

    /// <summary>The problems of each kind of which there are more than before.</summary>
    private static IEnumerable<Diagnostic> Added(List<Diagnostic> before, List<Diagnostic> after) => after
        .Where(problem => IsError(problem) || !WarningsOfThePackages.Contains(problem.Id))
        .GroupBy(problem => problem.Id)
        .Where(kind => kind.Count() > before.Count(old => old.Id == kind.Key))
        .SelectMany(kind => kind);
}
