using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Values;

/// <summary>Tells where the code itself has given a member its value. Code written for <c>T</c> cannot take it away again.</summary>
internal static class SetValues
{
    public static bool IsSetBefore(IOperation use, SemanticModel model) => use is IMemberReferenceOperation { Member: var member } reference
        && reference is not IPropertyReferenceOperation { Arguments.IsEmpty: false }
        && reference.Instance.Variable() is { } owner and not IFieldSymbol
        && (StatementsBefore(use).Any(statement => Sets(statement, owner, member)) || IsInitialized(owner, member, model))
        && IsStable(owner, model);

    /// <summary>Whether a local or parameter keeps its first value.</summary>
    public static bool IsStable(ISymbol variable, SemanticModel model) => !Variables.References(variable, model).Any(use => use.IsWritten() || IsDeconstructedInto(use));

    public static bool IsDeconstructedInto(IOperation target) => target.Parent is ITupleOperation tuple && (tuple.Assignment() is not null || IsDeconstructedInto(tuple));

    /// <summary>The statements that have run whenever this does. A local function may be called from anywhere.</summary>
    private static IEnumerable<IOperation> StatementsBefore(IOperation use) => use.Ancestors().TakeWhile(outer => outer is not ILocalFunctionOperation)
        .SelectMany(outer => outer.Parent is IBlockOperation block && !block.Operations.Any(statement => statement is ILabeledOperation)
            ? block.Operations.TakeWhile(statement => statement != outer)
            : []);

    private static bool Sets(IOperation statement, ISymbol owner, ISymbol member)
    {
        var effect = (statement as IExpressionStatementOperation)?.Operation;
        return ((effect as IAssignmentOperation)?.Target ?? (effect as IIncrementOrDecrementOperation)?.Target) is IMemberReferenceOperation target
            && target.Member.Is(member) && owner.Is(target.Instance.Variable());
    }

    private static bool IsInitialized(ISymbol owner, ISymbol member, SemanticModel model) => Variables.Declarator(owner)?.Initializer is { } initializer
        && model.GetOperation(initializer.Value)?.AsWritten() is IObjectCreationOperation creation
        && creation.Entries().Any(entry => member.Is(entry.AssignedMember()));
}
