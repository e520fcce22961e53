using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells whether two expressions give the same object.</summary>
internal sealed class ObjectIdentity(EscapeAnalysis escapes)
{
    /// <summary>For two expressions of one body.</summary>
    public static bool AreSurelySame(IOperation one, IOperation other)
    {
        var first = Source(one);
        var second = Source(other);
        if (first == second)
        {
            return true;
        }

        return AccessPath.Of(first) is { } place && place == AccessPath.Of(second) && !Writes(place, first).Any();
    }

    /// <summary>For two expressions of one body.</summary>
    public bool AreSurelyDifferent(IOperation one, IOperation other)
    {
        var first = Source(one);
        var second = Source(other);
        return first != second && (IsNewTo(first, second) || IsNewTo(second, first));
    }

    /// <summary>Whether the object of either is seen to reach the other, which may be in another body.</summary>
    public bool AreSeenToMeet(IOperation one, IOperation other) =>
        Reaches(Source(one), Source(other)) || Reaches(Source(other), Source(one));

    /// <summary>The earliest expression of the body that surely gives the same object.</summary>
    private static IOperation Source(IOperation expression)
    {
        var value = expression.Unconverted();
        var earlier = value switch
        {
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } self => self.Meant(),
            IConditionalAccessInstanceOperation instance => instance.Access().Operation,
            IObjectCreationOperation => null,
            _ => LastAssigned(value),
        };
        return earlier is null ? value : Source(earlier);
    }

    /// <summary>The value that a place surely still has from an earlier statement; null if there is none.</summary>
    private static IOperation? LastAssigned(IOperation read)
    {
        if (AccessPath.Of(read) is not { } place)
        {
            return null;
        }

        var writes = Writes(place, read).ToList();
        var last = writes.LastOrDefault(write => read.IsAfter(write.Assignment() ?? write));
        if (last is null || AccessPath.Of(last) != place || !read.IsIn(last.Statement()?.Parent))
        {
            return null;
        }

        var isInStraightLine = writes.TrueForAll(write => write.Function() == read.Function())
            && read.Ancestors().OfType<ILoopOperation>().All(last.IsIn);
        return writes.Count == 1 || isInStraightLine ? ValueOf(last) : null;
    }

    private static IOperation? ValueOf(IOperation write) => write switch
    {
        IVariableDeclaratorOperation declarator => declarator.Initializer?.Value,
        { Parent: ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment } => assignment.Value,
        _ => null,
    };

    /// <summary>Where the body gives a new value to the place, or to a place on the way to it.</summary>
    private static IEnumerable<IOperation> Writes(AccessPath place, IOperation near) => near.Root().Descendants()
        .Where(part => part is IVariableDeclaratorOperation { Initializer: not null } || part.IsWritten())
        .Where(write => AccessPath.Of(write) is { } written && place.DependsOn(written));

    /// <summary>Whether the first makes an object that the second cannot have got hold of.</summary>
    private bool IsNewTo(IOperation made, IOperation other) => made is IObjectCreationOperation && other switch
    {
        IObjectCreationOperation => true,

        // A lambda's parameter may be an item of a collection, where the object is not followed.
        IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol method }
            when method.MethodKind == MethodKind.AnonymousFunction => false,
        IParameterReferenceOperation or IFieldReferenceOperation => !Reaches(made, other),
        _ => false,
    };

    private bool Reaches(IOperation value, IOperation other)
    {
        var aliases = escapes.AliasesOf(value);
        return aliases.IsCutShort || aliases.Values.Any(alias => alias.Syntax == other.Syntax);
    }
}
