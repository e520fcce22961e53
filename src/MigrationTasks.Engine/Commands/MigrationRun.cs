using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline.Replay;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Commands;

/// <summary>One dry run, apply or undo.</summary>
internal sealed class MigrationRun(
    MigrationRequest request, Output output, Progress progress, CancellationToken cancellationToken)
{
    private readonly string root = Repository.Root(request.EntryPath);

    private static CommandNames Names => TaskChannel.IsOpen ? CommandNames.Targets : CommandNames.Tool;

    public ExitCode DryRun()
    {
        output.Report(WorkingTree.Recover(root));
        return WithReports(PlanOnly);
    }

    public ExitCode Apply()
    {
        using var tree = WorkingTree.Open(root);
        output.Report(tree.Findings);
        return WithReports(() => PlanAndWrite(tree));
    }

    public ExitCode Undo()
    {
        using var tree = WorkingTree.Open(root);
        output.Report(tree.Findings);
        output.Say(Summary.UndoLines(tree.Undo(cancellationToken), root));
        return ExitCode.Success;
    }

    private ExitCode PlanOnly()
    {
        var planner = new IncrementalPlanner(request, progress, cancellationToken);
        var plan = planner.ReplayAtOnce() ?? planner.Plan();
        Show(plan, RunKind.DryRun);
        if (request.FailOnChanges && plan.Files.Count > 0)
        {
            var cause = $"The migration would change {Count(plan.Files.Count, "file")}.";
            var advice = $"Run the same command with {Names.Apply}, and commit the result.";
            return Refuse(CommandCodes.WouldChange, $"{cause} {advice}");
        }

        return ExitCode.Success;
    }

    private ExitCode PlanAndWrite(WorkingTree tree)
    {
        var plan = new IncrementalPlanner(request, progress, cancellationToken).Plan();
        if (request.Strict && plan.RemainingErrors > 0)
        {
            Reports.Write(plan, request.OutputDirectory, RunKind.DryRun);
            output.Report(plan.Findings);
            var errors = Count(plan.RemainingErrors, "compile error");
            var cause = $"The result would have {errors}, so nothing was changed.";
            return Refuse(CommandCodes.WouldNotCompile, $"{cause} {CommandCodes.WouldNotCompile.Advice}");
        }

        tree.Apply(plan.Files, cancellationToken);
        Show(plan, RunKind.Apply);
        return ExitCode.Success;
    }

    /// <summary>However the run ends, the output folder holds nothing of an earlier one.</summary>
    private ExitCode WithReports(Func<ExitCode> run)
    {
        Reports.Clear(request.OutputDirectory);
        try
        {
            return run();
        }
        catch (MigrationException stop) when (stop.Findings.All(finding => finding.Code != ReportCodes.CannotWrite))
        {
            output.Report(stop.Findings);
            Reports.WriteStopped(request.EntryPath, root, stop.Findings, request.OutputDirectory);
            throw;
        }
    }

    // The console comes first: it must tell of an apply even if the reports then cannot be written.
    private void Show(MigrationPlan plan, RunKind kind)
    {
        output.Report(kind == RunKind.Apply ? SourceDiff.FindingsAfterApply(plan) : plan.Findings);
        if (plan.Recipes.Count == 0)
        {
            output.Say(NoRecipeApplies());
        }

        output.Say(Summary.Lines(plan, request.OutputDirectory, kind, Names));
        Reports.Write(plan, request.OutputDirectory, kind);
    }

    private string NoRecipeApplies()
    {
        var recipes = request.RecipeNames.Count == 0 ? "an automatic recipe" : string.Join(" or ", request.RecipeNames);
        var listCommand = TaskChannel.IsOpen ? "-t:MigrateListRecipes" : "'list-recipes'";
        return $"No project here has packages that {recipes} would move. To see every recipe, run {listCommand}.";
    }

    private ExitCode Refuse(DiagnosticCode code, string message)
    {
        output.Report(code.At(request.EntryPath, message));
        return ExitCode.Gate;
    }
}
