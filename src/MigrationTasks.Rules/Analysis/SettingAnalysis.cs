using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The values that code gives to a property of one object.</summary>
/// <param name="Sure">Those that it gets whenever the code runs, before it is handed on.</param>
/// <param name="Possible">Those that it gets only sometimes, or that may be meant for another object.</param>
internal sealed record SettingValues(IReadOnlyList<IOperation> Sure, IReadOnlyList<IOperation> Possible)
{
    public IEnumerable<IOperation> All => Sure.Concat(Possible);

    public bool IsSurelySet => Sure.Count > 0;

    public bool MayBeSet => All.Any();
}

/// <summary>Finds where code sets a property on one object, and not just on any of its type.</summary>
internal sealed class SettingAnalysis(ReferenceSearch references, EscapeAnalysis escapes)
{
    private readonly ObjectIdentity objects = new(escapes);

    /// <param name="owner">An expression that gives the object.</param>
    /// <param name="settings">The properties. One that the object does not have itself may apply to it too.</param>
    public SettingValues On(IOperation owner, SymbolSet settings)
    {
        var body = owner.Root();
        var nearby = body.Descendants()
            .OfType<ISimpleAssignmentOperation>()
            .Where(assignment => settings.Contains(assignment.AssignedMember()))
            .ToList();
        var sure = nearby.FindAll(assignment => SurelyApplies(assignment, owner));
        var possible = nearby.Except(sure).Where(assignment => MayApply(assignment, owner));
        var elsewhere = settings.Symbols
            .SelectMany(setting => references.ToMember(setting).Values)
            .Select(use => use.Assignment())
            .OfType<ISimpleAssignmentOperation>()
            .Where(assignment => assignment.Root().Syntax != body.Syntax)
            .Where(assignment => assignment.Target.Receiver() is { } other && objects.AreSeenToMeet(owner, other));
        return new(ValuesOf(sure), ValuesOf(possible.Concat(elsewhere)));
    }

    private static List<IOperation> ValuesOf(IEnumerable<ISimpleAssignmentOperation> assignments) =>
        [.. assignments.Select(assignment => assignment.Value)];

    private static bool SurelyApplies(ISimpleAssignmentOperation assignment, IOperation owner)
    {
        if (assignment.Target.Receiver() is { } receiver && !ObjectIdentity.AreSurelySame(receiver, owner))
        {
            return false;
        }

        return assignment.Parent is IObjectOrCollectionInitializerOperation || RunsWith(assignment, owner);
    }

    /// <summary>Whether the assignment runs whenever the other code does, and before the object is used.</summary>
    private static bool RunsWith(ISimpleAssignmentOperation assignment, IOperation owner)
    {
        if (assignment.Parent is not IExpressionStatementOperation { Parent: { } block } || !owner.IsIn(block))
        {
            return false;
        }

        return !block.Descendants()
            .Where(between => between.IsAfter(owner) && assignment.IsAfter(between))
            .Any(between => Jumps(between, assignment) || HandsOn(between, owner));
    }

    private static bool Jumps(IOperation step, IOperation skipped) =>
        step is IReturnOperation or IBranchOperation && step.Function() == skipped.Function();

    private static bool HandsOn(IOperation step, IOperation owner) =>
        step is IArgumentOperation argument && ObjectIdentity.AreSurelySame(argument.Value, owner);

    private bool MayApply(ISimpleAssignmentOperation assignment, IOperation owner)
    {
        var declarer = assignment.AssignedMember()!.ContainingType;
        var isOwnProperty = owner.Type?.WithBases().Any(declarer.Is) == true;
        return !isOwnProperty
            || assignment.Target.Receiver() is not { } receiver
            || !objects.AreSurelyDifferent(receiver, owner);
    }
}
