using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Tests.Generated;

/// <summary>Looks among the programs of a grammar for those that silently do something else once migrated.</summary>
internal sealed record Search(Grammar Grammar, Batch Batch)
{
    private const int MostTriedInAStep = 24;

    /// <summary>The share of programs that must do the same with no warning, lest warning everywhere pass.</summary>
    public double LeastUnwarned { get; init; }

    public List<Trial> Run(int seed, int count)
    {
        var random = new Random(seed);
        var isModern = Batch.Migration.Language > LanguageVersion.CSharp7_3;
        return Batch.Try([.. Enumerable.Range(0, count).Select(_ => GeneratedProgram.Pick(Grammar, isModern, random))]);
    }

    /// <summary>Makes a silent program simpler for as long as it stays silent.</summary>
    public Trial Smallest(Trial silent)
    {
        var lenient = Batch with { IsStrict = false };
        var simpler = silent.Program.Simpler(Grammar)
            .OrderBy(program => program.Code.Length)
            .Chunk(MostTriedInAStep)
            .SelectMany(lenient.Try)
            .FirstOrDefault(trial => trial.Result == TrialResult.Silent);
        return simpler is null ? silent : Smallest(simpler);
    }
}
