using System.Diagnostics;
using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Generated;

/// <summary>
/// Puts the SDK's values through C#'s forms at random. Each program must do on V4, once migrated, what it did on V3,
/// or have a warning where it uses the SDK.
/// </summary>
[NonParallelizable] // It sets the time zone of the process.
internal sealed class GeneratedProgramTests
{
    private const string LongRun = "MIGRATIONTASKS_GENERATE";
    private const int BatchSize = 40;
    private const int MostShown = 2;

    private static readonly Migration Aws = Batch.On(Migrations.AwsSdkV4);
    private static readonly Migration Oldest = Aws with { Language = LanguageVersion.CSharp7_3 };
    private static readonly Migration Values = Aws.Only("nullable-values");
    private static readonly Grammar Collections = new("collections", "collection-forms", "requests", "carriers");

    private static readonly Dictionary<string, Search> Searches = new()
    {
        ["collections"] = new(Collections, new(Aws)) { LeastUnwarned = 0.75 },
        ["collections in C# 7.3"] = new(Collections, new(Oldest)) { LeastUnwarned = 0.75 },
        ["values"] = new(new("values", "value-forms", "carriers"), new(Values)) { LeastUnwarned = 0.95 },
        // A date that is shown or passed on needs a person.
        ["dates"] = new(new("dates", "carriers"), new(Aws)) { LeastUnwarned = 0.1 },
    };

    private readonly string zone = Environment.GetEnvironmentVariable("TZ");

    /// <summary>Windows has no zone for one process, and keeps its own.</summary>
    [OneTimeSetUp]
    public void LeaveUtc() => SetZone("Asia/Tokyo");

    [OneTimeTearDown]
    public void RestoreZone() => SetZone(zone);

    /// <summary>One round with a fixed seed, unless the variable asks for more.</summary>
    [Test]
    public void A_program_does_the_same_or_is_told()
    {
        var trials = Searches.Keys.ToDictionary(name => name, _ => new List<Trial>());
        var failures = new List<string>();
        foreach (var seed in Seeds())
        {
            foreach (var (name, search) in Searches)
            {
                // The rules look at the whole project, so a program must also be tried in little company.
                var found = search.Run(seed, seed % 2 == 0 ? BatchSize : BatchSize / 5);
                trials[name].AddRange(found.Where(IsValid));
                failures.AddRange(Failures(search, seed, found));
            }
        }

        TestContext.Out.WriteLine(string.Join("\n", trials.Select(entry => Summary(entry.Key, entry.Value))));
        Assert.That(failures, Has.Count.Zero, string.Join("\n", failures));
        foreach (var (name, found) in trials)
        {
            Assert.That(found, Has.Count.GreaterThan(BatchSize * 0.8), $"Most programs must compile: {name}");
            Assert.That(found.Count(IsSameUnwarned), Is.AtLeast(found.Count * Searches[name].LeastUnwarned), name);
        }
    }

    [TestCase(LanguageVersion.CSharp7_3, 1, false)]
    [TestCase(LanguageVersion.Latest, 2, false)]
    [TestCase(LanguageVersion.CSharp7_3, 3, true)]
    [TestCase(LanguageVersion.Latest, 4, true)]
    public void Plain_statements_migrate_cleanly(LanguageVersion language, int seed, bool preparesFirst)
    {
        var migration = Aws with { Language = language, Nullable = language > LanguageVersion.CSharp7_3 };
        var batch = new Batch(migration) { PreparesFirst = preparesFirst, IsStrict = true };

        var trials = Checked(new(new("collections"), batch), seed, BatchSize / 2);

        Assert.That(trials.Count(IsSameUnwarned), Is.GreaterThan(BatchSize / 4));
    }

    [Test]
    public void An_expression_of_nullable_values_needs_no_person()
    {
        const int Expressions = 200;
        var batch = new Batch(Values) { IsStrict = true };

        var trials = Checked(new(new("values"), batch), seed: 1, Expressions);

        Assert.That(trials.Where(trial => !IsSameUnwarned(trial)), Is.Empty);
        Assert.That(trials.DistinctBy(trial => trial.Before).Count(), Is.GreaterThan(Expressions / 20));
    }

    [TestCase("collections", "null-collections")]
    [TestCase("collections", "empty-collections")]
    [TestCase("dates", "utc-dates")]
    public void A_missing_rule_is_noticed(string name, string rule)
    {
        var search = Searches[name] with { Batch = new(Aws with { ExcludedRules = [rule] }) };

        Assert.That(search.Run(seed: 1, BatchSize / 2).Where(IsSilent), Is.Not.Empty);
    }

    /// <summary>The variable holds the seconds to run for, and may go on with a comma and the first seed.</summary>
    private static IEnumerable<int> Seeds()
    {
        var setting = Environment.GetEnvironmentVariable(LongRun) ?? "0,2";
        var numbers = setting.Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture)).ToList();
        var seed = numbers is [_, var given] ? given : Random.Shared.Next(1_000_000) * 2;
        var clock = Stopwatch.StartNew();
        do
        {
            yield return seed++;
        }
        while (clock.Elapsed.TotalSeconds < numbers[0]);
    }

    private static void SetZone(string name)
    {
        Environment.SetEnvironmentVariable("TZ", name);
        TimeZoneInfo.ClearCachedData();
    }

    private static bool IsValid(Trial trial) => trial.Result != TrialResult.Invalid;

    private static bool IsSilent(Trial trial) => trial.Result == TrialResult.Silent;

    private static bool IsSameUnwarned(Trial trial) => trial is { Result: TrialResult.Same, Warnings: [] };

    /// <summary>The programs that compile on V3, none of which may be silent.</summary>
    private static List<Trial> Checked(Search search, int seed, int count)
    {
        var trials = search.Run(seed, count);
        var failures = Failures(search, seed, trials);
        Assert.That(failures, Has.Count.Zero, string.Join("\n", failures));
        return trials.FindAll(IsValid);
    }

    private static List<string> Failures(Search search, int seed, List<Trial> trials)
    {
        var shortest = trials.Where(IsSilent).OrderBy(trial => trial.Program.Code.Length).Take(MostShown);
        return [.. shortest.Select(trial => $"== Silent, from seed {seed}:\n{search.Smallest(trial)}")];
    }

    private static string Summary(string name, List<Trial> trials)
    {
        var same = trials.Count(trial => trial.Result == TrialResult.Same);
        var told = trials.FindAll(trial => trial.Result == TrialResult.Told);
        var codes = told.SelectMany(trial => trial.Warnings.Distinct()).CountBy(code => code);
        return $"{name}: {trials.Count} programs; {same} did the same, {trials.Count(IsSameUnwarned)} of them with no "
            + $"warning; {told.Count} were only told ({told.Count * 100 / trials.Count}%: {string.Join(" ", codes)}); "
            + $"{trials.Count(IsSilent)} were silent";
    }
}
