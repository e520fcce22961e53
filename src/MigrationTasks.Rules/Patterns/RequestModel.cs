using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>
/// The fact that these collections travel in a request, and that the new library sends them even when they are empty.
/// </summary>
/// <param name="rule">Selects the collections.</param>
/// <param name="requestBases">The base class of requests.</param>
/// <param name="project">Where they are looked for.</param>
internal sealed class RequestModel(MemberRule rule, SymbolSet requestBases, RuleContext project)
{
    private readonly ApiDifference api = project.Api;
    private readonly MemberSet members = new(rule, project.Api);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> sentTypes = new(SymbolEqualityComparer.Default);

    /// <summary>A program that sets the switch, either way, has made its own choice about empty collections.</summary>
    private readonly Lazy<bool> isSwitchSet = new(() => rule.SwitchIn(project) != SwitchState.Unknown);

    /// <summary>The members for which an empty collection is a value, unless another member is set too.</summary>
    public required IReadOnlyList<Wildcard> Alternatives { get; init; }

    /// <summary>The property of an attribute that marks a member as required.</summary>
    public required NewSymbolName? RequiredBy { get; init; }

    public bool IsSwitchSet => isSwitchSet.Value;

    /// <summary>Whether the type is a request, or something that a request can hold.</summary>
    public bool IsSent(INamedTypeSymbol type)
    {
        var assembly = type.ContainingAssembly;
        return IsRequest(type) || sentTypes.GetOrAdd(assembly, _ => FindSentTypes(assembly)).Contains(type);
    }

    /// <summary>Whether it makes a difference on the wire that the member is empty rather than null.</summary>
    public bool SendsEmpty(IPropertySymbol member) =>
        members.Contains(member) && IsSent(member.ContainingType) && !isSwitchSet.Value;

    public bool IsAlternative(IPropertySymbol member) =>
        Alternatives.Any(pattern => pattern.Matches(member.FullName()));

    /// <summary>Whether code that is handed the member is likely to fill it.</summary>
    public bool IsForFilling(IPropertySymbol member) => IsSent(member.ContainingType) && !IsAlternative(member);

    public bool IsRequired(IPropertySymbol member) =>
        RequiredBy is not null && (api.Successor(member) ?? member).GetAttributes().Any(MarksAsRequired);

    /// <summary>
    /// The member that an argument ends up in: of the object that is created, or of the request that an overload takes.
    /// </summary>
    public IPropertySymbol? SetBy(IArgumentOperation argument)
    {
        if (argument.Parameter is not { } parameter || !api.IsOld(parameter) || !parameter.Type.IsCollection())
        {
            return null;
        }

        if (argument.Parent is not IInvocationOperation { TargetMethod: var method })
        {
            return members.SetBy(parameter, argument.Parent?.Type);
        }

        return method.ContainingType.GetMembers(method.Name)
            .Select(overload => members.SetBy(parameter, RequestTakenBy(overload)))
            .FirstOrDefault(member => member is not null);
    }

    private static IEnumerable<INamedTypeSymbol> WithTypeArguments(ITypeSymbol type) =>
        type is INamedTypeSymbol named ? named.TypeArguments.SelectMany(WithTypeArguments).Append(named) : [];

    private bool MarksAsRequired(AttributeData attribute) => attribute.NamedArguments
        .Where(argument => argument.Value.Value is true)
        .Any(argument => $"{attribute.AttributeClass?.FullName()}.{argument.Key}" == RequiredBy!.ToString());

    private ITypeSymbol? RequestTakenBy(ISymbol method) =>
        method.Parameters().Select(parameter => parameter.Type).FirstOrDefault(IsRequest);

    private bool IsRequest(ITypeSymbol type) => type.WithBases().Any(requestBases.Contains);

    private HashSet<ISymbol> FindSentTypes(IAssemblySymbol assembly)
    {
        var types = assembly.GlobalNamespace.AllTypes().ToList();
        var subclasses = types.Where(type => type.BaseType is not null)
            .ToLookup(type => (ISymbol)type.BaseType!, SymbolEqualityComparer.Default);
        var sent = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<INamedTypeSymbol>(types.Where(IsRequest));
        while (pending.Count > 0)
        {
            var type = pending.Pop();
            if (!assembly.Is(type.ContainingAssembly) || !sent.Add(type))
            {
                continue;
            }

            var held = type.GetMembers().OfType<IPropertySymbol>().SelectMany(part => WithTypeArguments(part.Type));
            var bases = type.WithBases().OfType<INamedTypeSymbol>();
            foreach (var related in held.Concat(subclasses[type]).Concat(bases))
            {
                pending.Push(related);
            }
        }

        return sent;
    }
}
