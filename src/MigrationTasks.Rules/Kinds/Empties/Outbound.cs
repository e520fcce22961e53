using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>What an <see cref="EmptyMembersRule"/> knows of one compilation: which members travel in a request.</summary>
internal sealed class Outbound(EmptyMembersRule rule, RuleContext context, Analyses search)
{
    private readonly MemberSet members = new(rule, context.Api);
    private readonly SymbolSet requestBases = new([rule.Requests], context.Old);
    private readonly Lazy<bool> isOff = new(() => rule.SwitchIn(context) != SwitchState.Unknown);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> sentTypes = new(SymbolEqualityComparer.Default);

    public ApiDifference Api => context.Api;

    public Analyses Search { get; } = search;

    public Emptiness Emptiness { get; } = new(search, context.Api);

    public bool IsSent(INamedTypeSymbol type) => IsRequest(type) || sentTypes.GetOrAdd(type.ContainingAssembly, _ => SentTypes(type.ContainingAssembly)).Contains(type);

    /// <summary>Whether it makes a difference on the wire that the member is empty rather than null.</summary>
    public bool Matters(IPropertySymbol member) => members.Contains(member) && IsSent(member.ContainingType) && !isOff.Value;

    public bool IsAlternative(IPropertySymbol member) => rule.IsAlternative(member);

    /// <summary>Whether code that is handed the member is likely to fill it.</summary>
    public bool IsForFilling(IPropertySymbol member) => IsSent(member.ContainingType) && !IsAlternative(member);

    public bool IsRequired(IPropertySymbol member) => rule.RequiredBy is { } marker && (Api.Successor(member) ?? member).GetAttributes()
        .Any(attribute => attribute.NamedArguments.Any(argument => argument.Value.Value is true && $"{attribute.AttributeClass?.FullName()}.{argument.Key}" == marker.ToString()));

    /// <summary>The member that an argument ends up in: of the object that is created, or of the request that an overload would take.</summary>
    public IPropertySymbol? SetBy(IArgumentOperation argument) => argument.Parent switch
    {
        _ when !Api.IsOld(argument.Parameter) || !argument.Parameter!.Type.IsCollection() => null,
        IInvocationOperation { TargetMethod: var method } => method.ContainingType.GetMembers(method.Name)
            .Select(overload => members.SetBy(argument.Parameter, overload.Parameters().Select(parameter => parameter.Type).FirstOrDefault(IsRequest)))
            .FirstOrDefault(member => member is not null),
        var creation => members.SetBy(argument.Parameter, creation?.Type),
    };

    private static IEnumerable<INamedTypeSymbol> Parts(ITypeSymbol type) => type is INamedTypeSymbol named ? named.TypeArguments.SelectMany(Parts).Append(named) : [];

    private bool IsRequest(ITypeSymbol type) => type.WithBases().Any(requestBases.Contains);

    private HashSet<ISymbol> SentTypes(IAssemblySymbol assembly)
    {
        var types = assembly.GlobalNamespace.AllTypes().ToList();
        var subclasses = types.Where(type => type.BaseType is not null).ToLookup(type => (ISymbol)type.BaseType!, SymbolEqualityComparer.Default);
        var sent = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<INamedTypeSymbol>(types.Where(IsRequest));
        while (pending.Count > 0)
        {
            var type = pending.Pop();
            if (assembly.Is(type.ContainingAssembly) && sent.Add(type))
            {
                var held = type.GetMembers().OfType<IPropertySymbol>().SelectMany(property => Parts(property.Type));
                held.Concat(subclasses[type]).Concat(type.WithBases().OfType<INamedTypeSymbol>()).ToList().ForEach(pending.Push);
            }
        }

        return sent;
    }
}
