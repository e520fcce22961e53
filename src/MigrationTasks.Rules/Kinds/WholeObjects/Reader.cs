using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

internal enum ReaderKind
{
    Serializer,
    Endpoint,
    Mapper,
    Assertion,
    Reflection,

    /// <summary>Code that takes any object and cannot be seen into. It may read nothing.</summary>
    Unseen,
}

/// <summary>Code that reads the members of an object that it is given.</summary>
/// <param name="Kind">What it does with them.</param>
/// <param name="Name">As a message names it.</param>
internal sealed record Reader(ReaderKind Kind, string Name)
{
    public static readonly Reader Endpoint = new(ReaderKind.Endpoint, "The endpoint");

    public Reader(ReaderKind kind, ISymbol method)
        : this(kind, NameOf(method))
    {
    }

    /// <summary>A mapper's result or an assertion's expectation, whose members are the only ones read.</summary>
    public ITypeSymbol? Counterpart { get; init; }

    /// <summary>Whether the change of this member can make a difference to it.</summary>
    public bool Notices(ChangedMember member)
    {
        // Clients and settings are handed to all kinds of code. It is data that gets serialized.
        if (Kind == ReaderKind.Unseen)
        {
            return member.WasUnsetAs is not null;
        }

        var wanted = Counterpart.ReachableProperties().ToList();
        if (wanted.Count == 0 || wanted.Exists(property => property.Type.SpecialType == SpecialType.System_Object))
        {
            return true;
        }

        // A mapper also fills OwnerId from Owner.Id.
        var name = member.Property.Name.ToUpperInvariant();
        return wanted.Exists(property => property.Name.Replace("_", "").ToUpperInvariant().Contains(name));
    }

    private static string NameOf(ISymbol method) =>
        method is IMethodSymbol { MethodKind: MethodKind.Constructor } ? method.ContainingType.Name : method.Name;
}
