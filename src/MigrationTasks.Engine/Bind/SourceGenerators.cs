using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Runs one project's generators. Each run starts from the last one's state, so that only what changed is generated
/// again.
/// </summary>
internal sealed class SourceGenerators(GeneratorDriver driver, ConcurrentBag<string> failures)
{
    private GeneratorDriver latest = driver;

    public Compilation Run(Compilation compilation)
    {
        var ran = latest.RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);
        latest = ran;
        foreach (var result in ran.GetRunResult().Results.Where(result => result.Exception is not null))
        {
            failures.Add($"{result.Generator.GetGeneratorType().FullName}: {result.Exception!.Message}");
        }

        return generated;
    }
}
