using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

[RuleKind("catch")]
[Description("Where the new library throws and the old one returned a blank result, catches the exception and gives "
    + "a new result object.")]
internal sealed class CatchRule : Rule
{
    [Description("The methods.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("The exception's property that tells this case from others.")]
    public required NewSymbolName When { get; init; }

    [Description("Its value in this case: a C# literal, or the full name of a constant or static field.")]
    public required string Value { get; init; }

    [Description("A property of the result that is given the same value.")]
    public string? ResultProperty { get; init; }

    public override void Bind(RuleScope scope)
    {
        var methods = scope.Resolve(Symbols);
        if (methods.IsEmpty || When.ResolveContainer(scope.New) is not [ITypeSymbol exception])
        {
            return;
        }

        var thrown = new NewException(exception, When.Name, RecipeValue.Read(Value, scope));
        scope.OnOperation<IInvocationOperation>((call, file) =>
        {
            var isListed = Symbols.Any(name => name.Name == call.TargetMethod.Name)
                && methods.Contains(call.TargetMethod);
            if (isListed && !scope.Context.MockSetUps.Contains(call))
            {
                KeepBlankResult(call, thrown, file);
            }
        });
    }

    private void KeepBlankResult(IInvocationOperation call, NewException thrown, SourceFile file)
    {
        if (ResultThatThrows(call) is not { } result)
        {
            ReportUncaught(call, thrown, file);
            return;
        }

        // The code's own handler for this case never ran. One that fails would now do so where the call gave a result.
        var handler = OwnHandler.Around(result, thrown, file.Scope.Api);
        if (handler is null || handler.MayThrow)
        {
            if (!new TryWriter(call, result, file).TryWrite(thrown, ResultProperty))
            {
                ReportUncaught(call, thrown, file);
            }
        }
        else if (!handler.Creates(result.Type))
        {
            var message = $"This now throws where it gave a blank result, so the catch for {Value} around it starts to "
                + "run. Check that it does the same.";
            file.Report(AdviceCodes.Review, call.Syntax, message);
        }
    }

    /// <summary>The expression that gives the call's result, or else the exception as it was thrown.</summary>
    private static IOperation? ResultThatThrows(IInvocationOperation call)
    {
        var result = Awaits.ResultOf(call);
        if (result is null || result.Parent is IAwaitOperation)
        {
            return null;
        }

        var wrapsExceptions = result != call && result.PlatformName() is "Result" or "Wait";
        return wrapsExceptions ? null : result;
    }

    private void ReportUncaught(IInvocationOperation call, NewException thrown, SourceFile file) => file.Report(
        TemplateCodes.Unsafe,
        call.Syntax,
        $"This now throws {thrown.Type.Name} where it gave a blank result. Catch it when {When.Name} is {Value}.");
}
