using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>What one body gives to the members of one object: in its <c>new</c>, and through its variable.</summary>
internal sealed class OwnerSetup
{
    private readonly IObjectCreationOperation? creation;
    private readonly List<ISymbol> assigned;

    /// <param name="owner">The <c>new</c>, or an expression that names the object.</param>
    /// <param name="origins">The project's.</param>
    public OwnerSetup(IOperation owner, OriginAnalysis origins)
    {
        var named = (owner as IInstanceReferenceOperation)?.Meant() ?? owner;
        var made = named is ILocalReferenceOperation ? origins.OnlyOf(named) : named;
        creation = made?.Unconverted() as IObjectCreationOperation;
        IOperation?[] names = [named, creation, creation?.Destination()];
        var paths = names.Select(AccessPath.Of).OfType<AccessPath>().ToList();
        var targets = owner.Root().Descendants()
            .OfType<IPropertyReferenceOperation>()
            .Where(target => target.IsWritten() && AccessPath.Of(target.Instance) is { } path && paths.Contains(path));
        assigned = [.. targets.Select(target => target.Property)];
    }

    public bool IsCreatedHere => creation is not null;

    public bool Sets(ISymbol? member) => assigned.Exists(other => other.Is(member));

    /// <summary>A constructor's argument is for the member of its name.</summary>
    public bool SetsOtherThan(ISymbol member)
    {
        var parameters = creation?.Arguments.Select(argument => argument.Parameter?.Name) ?? [];
        return assigned.Select(other => other.Name).Concat(parameters)
            .Any(name => !member.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
