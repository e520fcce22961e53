using MigrationTasks.Engine.BuildAndTest;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline.Replay;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;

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
        if (request.Verify != VerifyLevel.Compile && plan.Files.Count > 0)
        {
            var checks = request.Verify == VerifyLevel.Test ? "build and tests" : "build";
            output.Say($"A dry run only compiles in memory. The apply will run your {checks}.");
        }

        Show(plan, RunKind.DryRun);
        return Conclude(Gates.OfDryRun(plan, request, Names));
    }

    private ExitCode PlanAndWrite(WorkingTree tree)
    {
        if (request.FailOnFindings)
        {
            output.Say("An apply does not fail on findings. Run a dry run afterwards to see whether any are left.");
        }

        var plan = new IncrementalPlanner(request, progress, cancellationToken).Plan();
        if (request.Strict && Gates.WouldNotBuild(plan) is { } refusal)
        {
            Reports.Write(plan, request.OutputDirectory, RunKind.DryRun);
            output.Report(plan.Findings);
            return Conclude([refusal]);
        }

        if (request.Verify == VerifyLevel.Compile)
        {
            tree.Apply(plan.Files, cancellationToken);
        }
        else if (plan.Files.Count == 0)
        {
            output.Say("No file changes, so there is no build to compare.");
        }
        else
        {
            return WriteAndVerify(plan, tree);
        }

        Show(plan, RunKind.Apply);
        return ExitCode.Success;
    }

    private ExitCode WriteAndVerify(MigrationPlan plan, WorkingTree tree)
    {
        var outcome = new VerifiedApply(request, plan, progress, cancellationToken).Run(tree);
        Show(plan with { Verification = outcome.Verification }, outcome.Kind);
        return Conclude(outcome.Errors);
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
        output.Report(SourceDiff.AfterRun(plan, kind).Findings);
        output.Report(plan.Verification?.Findings ?? []);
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

    /// <param name="failedGates">An error for each thing that was found, and that the user asked to fail on.</param>
    private ExitCode Conclude(IReadOnlyList<Finding> failedGates)
    {
        output.Report(failedGates);
        return failedGates.Count > 0 ? ExitCode.Gate : ExitCode.Success;
    }
}
