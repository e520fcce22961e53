using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Reads chains of fluent setters, each of which gives back the object that it is called on.</summary>
/// <param name="isSetter">Tells such a method.</param>
internal sealed class SetterChains(Func<IMethodSymbol, bool> isSetter)
{
    public bool IsSetter(IMethodSymbol method) => isSetter(method);

    /// <summary>What a chain starts from. Any other value is its own start.</summary>
    public IOperation StartOf(IOperation chain) =>
        chain.AsWritten() is IInvocationOperation call && isSetter(call.TargetMethod)
            ? StartOf(call.Instance!)
            : chain.AsWritten();

    /// <summary>The setters that are chained to a value, in order.</summary>
    public IEnumerable<IInvocationOperation> CallsOn(IOperation start)
    {
        var chain = start;
        while (chain.Consumer() is IInvocationOperation call
            && call.Instance?.AsWritten() == chain
            && isSetter(call.TargetMethod))
        {
            yield return call;
            chain = call;
        }
    }

    /// <summary>The value with all the setters that are chained to it.</summary>
    public IOperation EndOf(IOperation start) => CallsOn(start).LastOrDefault() ?? start;
}
