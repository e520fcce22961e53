using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>An expression that sets things on an object.</summary>
/// <param name="Target">The object: a <c>new</c>, or whatever else the expression starts from.</param>
/// <param name="Whole">The expression.</param>
/// <param name="Settings">In the order of the code.</param>
internal sealed record Setup(IOperation Target, IOperation Whole, IReadOnlyList<Setting> Settings);

/// <summary>Reads setups that follow one another as one.</summary>
internal static class Setups
{
    public static IEnumerable<Setting> Settings(this IEnumerable<Setup> setups) =>
        setups.SelectMany(setup => setup.Settings);

    public static TextSpan Span(this IReadOnlyList<Setup> setups) =>
        TextSpan.FromBounds(setups[0].Whole.Syntax.SpanStart, setups[setups.Count - 1].Whole.Syntax.Span.End);
}
