using System.Text.Json;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Plan;

namespace MigrationTasks.Engine.Commands;

/// <summary>
/// The last plan, for as long as nothing that it was made from has changed. A repeated dry run replays it, and an apply
/// makes exactly its changes even if the feeds have had a release since. It lies in <c>obj</c>, and goes with <c>Clean</c>.
/// </summary>
internal sealed class PlanCache(SolutionDescription solution, string fingerprint)
{
    private readonly string path = Path.Combine(solution.Projects[0].WorkDirectory, "plan.json");

    public MigrationPlan? Read()
    {
        try
        {
            using var stream = File.OpenRead(path);
            // The fingerprint covers the engine's version, so it is read before a plan of another shape is.
            var stored = JsonSerializer.Deserialize<Stored<JsonElement>>(stream);
            return stored?.Fingerprint == fingerprint && stored.Plan.Deserialize<MigrationPlan>() is { } plan && plan.Files.All(IsAsPlanned) ? plan : null;
        }
        catch (Exception exception) when (exception is JsonException || FileError.Is(exception))
        {
            return null;
        }
    }

    public void Write(MigrationPlan plan)
    {
        try
        {
            using var stream = File.Create(path);
            JsonSerializer.Serialize(stream, new Stored<MigrationPlan>(fingerprint, plan));
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            // The next run plans again.
        }
    }

    private static bool IsAsPlanned(FileChange file) =>
        file.Before is null ? !File.Exists(file.Path) : File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Before);

    private sealed record Stored<T>(string Fingerprint, T Plan);
}
