using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The code that an analysis found. A rule must not edit on the strength of an incomplete answer.</summary>
/// <param name="Values">What was found.</param>
/// <param name="IsComplete">False if there may be more than is listed.</param>
internal record Answer(IReadOnlyList<IOperation> Values, bool IsComplete)
{
    /// <summary>Whether it holds for all that there is, and not just for all that was found.</summary>
    public bool SurelyAll(Func<IOperation, bool> holds) => IsComplete && Values.All(holds);

    /// <summary>Whether it holds for something that was found, or could for something that was not.</summary>
    public bool PossiblyAny(Func<IOperation, bool> holds) => !IsComplete || Values.Any(holds);
}
