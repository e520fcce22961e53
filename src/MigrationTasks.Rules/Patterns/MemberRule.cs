using System.Collections.Concurrent;
using System.ComponentModel;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A rule about settable properties that it chooses by name and type, so that it needs no list.</summary>
internal abstract class MemberRule : Rule
{
    private readonly ConcurrentDictionary<Guid, string[]> namesByModule = new();

    [Description("The full names of the library's properties; * stands for any text.")]
    public required IReadOnlyList<Wildcard> Members { get; init; }

    [Description("Only properties of these types, named in full and without type arguments. Default: any class.")]
    public IReadOnlyList<Wildcard> Types { get; init; } = [];

    [Description("The full names of properties to leave out; * stands for any text.")]
    public IReadOnlyList<Wildcard> Except { get; init; } = [];

    [Description("A static bool property that brings the old behaviour back. Where the program sets it to true, the "
        + "rule does nothing.")]
    public SymbolName? Unless { get; init; }

    public SwitchState SwitchIn(RuleContext context) =>
        Unless is null ? SwitchState.Unknown : ProcessSwitch.Read(Unless, context.Old, context.Solution);

    public virtual bool Selects(IPropertySymbol property) =>
        property is { IsStatic: false, IsIndexer: false, SetMethod.DeclaredAccessibility: Accessibility.Public }
        && Lists(Members, property)
        && property.Type is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Interface } type
        && (Types.Count == 0 || Lists(Types, type))
        && !Lists(Except, property);

    /// <summary>The selected properties' names. Kept, because the compiler server asks again on every build.</summary>
    public IEnumerable<string> NamesIn(IAssemblySymbol assembly)
    {
        if (assembly.GetMetadata() is not { } metadata)
        {
            return ReadNames(assembly);
        }

        var module = metadata.GetModules()[0].GetModuleVersionId();
        return namesByModule.GetOrAdd(module, _ => ReadNames(assembly));
    }

    protected static bool Lists(IReadOnlyList<Wildcard> patterns, ISymbol symbol) => Lists(patterns, symbol.FullName());

    private static bool Lists(IReadOnlyList<Wildcard> patterns, string name) =>
        patterns.Any(pattern => pattern.Matches(name));

    private string[] ReadNames(IAssemblySymbol assembly)
    {
        var selected = assembly.GlobalNamespace.AllTypes()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public && MayHoldMembers(type))
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .Where(Selects);
        return [.. selected.Select(property => property.Name).Distinct()];
    }

    /// <summary>Names are much cheaper to read than members.</summary>
    private bool MayHoldMembers(INamedTypeSymbol type)
    {
        var prefix = type.FullName() + ".";
        return type.MemberNames.Any(name => Lists(Members, prefix + name));
    }
}
