using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

internal sealed partial class Supposition
{
    /// <summary>Whether the code around the subject does the same for null as for empty.</summary>
    /// <param name="subject">An expression that names the place.</param>
    /// <param name="search">Lets it look into the user's methods.</param>
    /// <param name="lifted">Whether to take the subject as followed by <c>?.</c> instead of a dot.</param>
    public static bool MakesNoDifference(IOperation subject, SourceSearch search, bool lifted = false)
    {
        var (ifNull, ifEmpty) = (new Supposition(subject, Blank.Null, search) { Lifted = lifted }, new Supposition(subject, Blank.Empty, search));
        foreach (var outer in subject.Ancestors())
        {
            if (outer.IsStatement() || outer is IReturnOperation or IExpressionStatementOperation)
            {
                return ifNull.FirstEffect(outer) is var effect && effect != outer && effect.Equals(ifEmpty.FirstEffect(outer));
            }

            if (ifNull.Value(outer) is { } value && value.Equals(ifEmpty.Value(outer)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Skips the statements that do nothing. Gives the first other one, or an <see cref="Exit"/>.</summary>
    public object FirstEffect(IOperation statement) => statement switch
    {
        IBlockOperation { Operations: [var first, ..] } => FirstEffect(first),
        IBlockOperation or IEmptyOperation or ILocalFunctionOperation => After(statement),
        IConditionalOperation choice => Branch(choice),
        IForEachLoopOperation loop when Value(loop.Collection) is Blank.Empty => After(loop),
        IForLoopOperation { Condition: { } condition } loop when Value(condition) is false => After(loop),
        IExpressionStatementOperation { Operation: var action } when DoesNothing(action) => After(statement),
        IReturnOperation { ReturnedValue: null } => new Exit(Blank.Void),
        IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } result } when (Value(result) ?? AccessPath.Of(result)) is { } value => new Exit(value),
        IBranchOperation { BranchKind: BranchKind.Continue } jump => new Exit(jump.Target),
        _ => statement,
    };

    private object After(IOperation statement) => statement.Parent switch
    {
        IBlockOperation block when block.Operations.IndexOf(statement) + 1 is var next && next < block.Operations.Length => FirstEffect(block.Operations[next]),
        null or IMethodBodyBaseOperation or IAnonymousFunctionOperation or ILocalFunctionOperation => new Exit(Blank.Void),
        IBlockOperation or IConditionalOperation => After(statement.Parent),
        ILoopOperation loop => new Exit(loop.ContinueLabel),
        var other => new Exit(other),
    };

    private object Branch(IConditionalOperation choice)
    {
        object Otherwise() => choice.WhenFalse is null ? After(choice) : FirstEffect(choice.WhenFalse);
        return Value(choice.Condition) switch
        {
            true => FirstEffect(choice.WhenTrue),
            false => Otherwise(),
            _ when choice.Condition.Descendants().Any(IsSubject) && FirstEffect(choice.WhenTrue) is var effect && effect.Equals(Otherwise()) => effect,
            _ => choice,
        };
    }

    private bool DoesNothing(IOperation action) => action switch
    {
        IAwaitOperation wait => DoesNothing(wait.Operation),
        IInvocationOperation call when action.PlatformName() is "ConfigureAwait" => DoesNothing(call.Receiver()!),
        IInvocationOperation { Arguments: [var items, ..] } when action.PlatformName() is "AddRange" or "UnionWith" or "WhenAll" or "WaitAll" or "ForEachAsync" => Value(items.Value) is Blank.Empty,
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum => Value(sum.Value) is 0m,
        _ => Value(action) is not null,
    };

    /// <summary>What a method of the user's returns at once when it is given the subject. It looks one call deep.</summary>
    private object? Result(IInvocationOperation call)
    {
        if (call.Arguments.FirstOrDefault(argument => IsSubject(argument.Value.Unconverted()))?.Parameter is not { } parameter || search?.Body(call.TargetMethod) is not { } body)
        {
            return null;
        }

        var inside = body.Descendants().OfType<IParameterReferenceOperation>().FirstOrDefault(use => use.Parameter.Name == parameter.Name);
        var result = inside is null ? null : (new Supposition(inside, supposed).FirstEffect(body) as Exit)?.With;
        return result is bool or decimal or string or Blank or AccessPath { Symbol: IFieldSymbol { IsStatic: true } } ? result : null;
    }

    /// <summary>The end of a method with a value, of a loop's round, or of a block that is not followed further.</summary>
    public sealed record Exit(object With);
}
