using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Recorded;

/// <summary>
/// Holds the rules to the patch and the SARIF that they gave when each input was recorded. A recording says what the
/// rules do, not that it is right: change one only to correct it.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class RecordedResultTests
{
    private static IEnumerable<RecordedInput> Inputs => RecordedInputs.All.Values;

    private static IEnumerable<TestCaseData> Runs =>
        Inputs.SelectMany(input => input.Stages, (input, stage) => new TestCaseData(input.Name, $"{stage}"));

    [TestCaseSource(nameof(Runs))]
    public void Gives_the_recorded_patch_and_SARIF(string name, string stageName)
    {
        var input = RecordedInputs.All[name];
        var stage = Enum.Parse<MigrationStage>(stageName);

        var plan = input.PlanOf(input.Run(stage), stage);

        using (Assert.EnterMultipleScope())
        {
            Recording.AssertSame(input.RecordingPath(stage, "patch"), Recording.PatchOf(plan));
            Recording.AssertSame(input.RecordingPath(stage, "sarif"), Recording.SarifOf(plan));
        }
    }

    [Test]
    public void Every_kind_of_rule_edits_or_reports_in_some_recording()
    {
        var exercised = Inputs.SelectMany(KindsExercisedBy).ToHashSet();

        var missing = RecipeKeys.RuleKinds.Where(kind => !exercised.Contains(kind.Value)).Select(kind => kind.Key);

        Assert.That(missing, Is.Empty, "Add an input for each of these kinds");
    }

    [Test]
    public void Every_folder_is_an_input()
    {
        var folders = Directory.GetDirectories(RecordedInput.Root).Select(Path.GetFileName);

        Assert.That(folders, Is.EquivalentTo(RecordedInputs.All.Keys));
    }

    private static IEnumerable<Type> KindsExercisedBy(RecordedInput input)
    {
        var ids = input.Stages.SelectMany(stage => Recording.RulesIn(input.RecordingPath(stage, "sarif"))).ToHashSet();
        return input.Migration.Recipe.Rules.Where(rule => ids.Contains(rule.Id)).Select(rule => rule.GetType());
    }
}
