using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells a call that is only described to a mocking library from one that is made.</summary>
/// <param name="fluentMocks">The assemblies whose extension methods describe the call that they are chained to.</param>
internal sealed class MockSetUps(IReadOnlyList<Wildcard> fluentMocks)
{
    public bool Contains(IOperation call)
    {
        var isWholeLambda = call.Parent?.Parent?.Parent is IAnonymousFunctionOperation;
        if (isWholeLambda && call.IsInExpressionTree())
        {
            return true;
        }

        var before = (call as IInvocationOperation)?.Instance;
        var after = (call.Parent as IArgumentOperation)?.Parent;
        return IsOfFluentMock(before) || IsOfFluentMock(after);
    }

    private bool IsOfFluentMock(IOperation? link) =>
        link is IInvocationOperation { TargetMethod: { IsExtensionMethod: true } method }
        && fluentMocks.Any(assembly => assembly.Matches(method.ContainingAssembly.Name));
}
