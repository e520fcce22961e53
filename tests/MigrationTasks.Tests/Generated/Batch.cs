using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Generated;

/// <summary>Runs programs on V3, migrates them as one project, and runs them on V4.</summary>
internal sealed record Batch(Migration Migration)
{
    private const string Usings = "using System; using System.Collections.Generic; using System.Linq; "
        + "using System.Runtime.CompilerServices; using System.Threading.Tasks; using Amazon.DynamoDBv2.Model; "
        + "using Amazon.S3.Model; using Amazon.SQS.Model; using static Given;";

    /// <summary>Tells exceptions apart, so that their types are part of what the programs do.</summary>
    private const string Caller = """
        class Caller
        {
            void Call(System.Action program) { try { program(); } catch (System.NullReferenceException) { } \
                catch (System.ArgumentNullException) { } }
        }
        """;

    /// <summary>The service rejects an attribute without a value, so such a program never worked.</summary>
    private const string Rejected = "attribute:{}";

    /// <summary>Whether the prepare stage comes first. Its result must do the same on V3.</summary>
    public bool PreparesFirst { get; init; }

    /// <summary>Whether there must be no new compiler warning, and nothing for a second run to change.</summary>
    public bool IsStrict { get; init; }

    public static Migration On(Migration recipe) =>
        recipe with { Old = SdkVersion.V3.References, New = SdkVersion.V4.References, GlobalUsings = [] };

    public List<Trial> Try(IReadOnlyList<GeneratedProgram> programs)
    {
        string[] written = [.. programs.Select(FileOf), TestCode.Unfold(Caller)];
        var start = WithoutErrors(written, Migration.Old);
        var before = SdkVersion.V3.Run(start);
        if (PreparesFirst)
        {
            start = Migration.Compile(Migrate(start, MigrationStage.Prepare).Files, Migration.Old);
            Assert.That(SdkVersion.V3.Run(start), Is.EquivalentTo(before), "Preparing must change nothing on V3");
        }

        var (files, plan) = Migrate(start, MigrationStage.All);
        Assert.That(plan.Findings.Where(finding => finding.Code == SourceCodes.RuleFailed), Is.Empty);
        var after = SdkVersion.V4.Run(WithoutErrors(files, Migration.New));
        var warnings = plan.Findings.Where(finding => finding.Severity != Severity.Note).ToList();
        return [.. programs.Select(Judge)];

        Trial Judge(GeneratedProgram program, int number)
        {
            if (!before.TryGetValue(NameOf(number), out var expected))
            {
                return new(program, TrialResult.Invalid);
            }

            var file = start.SyntaxTrees[number];
            var own = warnings.FindAll(finding => finding.Location?.Path == file.FilePath);
            var difference = Difference(expected, after.GetValueOrDefault(NameOf(number)));
            return new(program, difference is null ? TrialResult.Same : ToldOrSilent(own, start.GetSemanticModel(file)))
            {
                Warnings = [.. own.Select(finding => finding.Code.Id)],
                Migrated = string.Join("\n", files[number].Split('\n')[1..].Except(written[number].Split('\n'))),
                Before = string.Join("|", expected),
                Difference = difference,
            };
        }
    }

    private static string NameOf(int number) => $"Program{number}";

    private static string FileOf(GeneratedProgram program, int number) =>
        $"{Usings}\npublic class {NameOf(number)}\n{{\n{program.Code}\n}}\n";

    private static string Difference(string[] before, string[] after)
    {
        if (after is null)
        {
            return "It does not compile.";
        }

        return before.Index()
            .Where(old => old.Item != after[old.Index] && !old.Item.Contains(Rejected, StringComparison.Ordinal))
            .Select(old => $"input {old.Index}\nV3: {old.Item}\nV4: {after[old.Index]}")
            .FirstOrDefault();
    }

    private static TrialResult ToldOrSilent(List<Finding> warnings, SemanticModel model)
    {
        var lines = model.SyntaxTree.GetRoot().DescendantNodes()
            .OfType<ExpressionSyntax>()
            .Where(use => use is IdentifierNameSyntax or BaseObjectCreationExpressionSyntax)
            .Where(use => IsMemberOfSdk(model.GetSymbolInfo(use).Symbol))
            .Select(use => FileLocation.From(use.GetLocation().GetLineSpan()).Line)
            .ToHashSet();
        var isTold = warnings.Exists(
            warning => warning.Code == SourceCodes.RemainingError || lines.Contains(warning.Location.Line));
        return isTold ? TrialResult.Told : TrialResult.Silent;
    }

    private static bool IsMemberOfSdk(ISymbol symbol) => symbol is IPropertySymbol or IMethodSymbol
        && symbol.ContainingAssembly.Name.StartsWith("AWSSDK.", StringComparison.Ordinal);

    private (IReadOnlyList<string> Files, SourcePlan Plan) Migrate(CSharpCompilation start, MigrationStage stage)
    {
        if (!IsStrict)
        {
            return Migration.Migrate(start, stage);
        }

        var files = start.SyntaxTrees.SkipLast(1).Select(file => file.ToString()).ToArray();
        var outcome = (Migration with { Stage = stage }).Run(files[0], files[1..]);
        return (outcome.Files, outcome.Plan);
    }

    /// <summary>A file with an error is left blank, so that the others keep their numbers.</summary>
    private CSharpCompilation WithoutErrors(IReadOnlyList<string> files, IEnumerable<MetadataReference> references)
    {
        var all = Migration.Compile(files, references);
        var errors = all.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);
        var broken = errors.Select(error => error.Location.SourceTree).Distinct();
        return broken.Aggregate(all, (rest, file) => rest.ReplaceSyntaxTree(file, Blank(file)));
    }

    private static SyntaxTree Blank(SyntaxTree file) =>
        CSharpSyntaxTree.ParseText("", (CSharpParseOptions)file.Options, file.FilePath);
}
