using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Conversions;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Decides, with all of a recipe's adapters, whether and how a value fits the new library.</summary>
internal sealed class Adapters(RuleContext context)
{
    private static readonly ConditionalWeakTable<RuleContext, Adapters> Instances = new();

    private readonly List<Adapter> all = WithLifted([.. context.Recipe.Rules.OfType<AdapterRule>().Select(rule => Adapter.Bind(rule, context)).OfType<Adapter>()]);

    /// <summary>Reads that a write has converted along with its own value. Writes come first in the walk.</summary>
    public OperationSet PassedOn { get; } = new();

    public static Adapters Of(RuleContext context) => Instances.GetValue(context, key => new(key));

    /// <summary>The adapter that gives a member's value, or a method's result, its old type back.</summary>
    public Adapter? Reader(IOperation read) => Types(read) is var (name, before, after) ? Reader(name, before, after) : null;

    /// <summary>The adapter for what a collection, a task or the like now holds in place of the old type.</summary>
    public Adapter? InnerReader(IOperation read) => Types(read) is var (name, before, after) ? InnerReader(name, before, after) : null;

    public PassedValue? Assigned(ISimpleAssignmentOperation assignment) => assignment.AssignedMember() is { } member && context.Api.IsOld(member)
        && context.Api.Successor(member) is (IFieldSymbol or IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public }) and var target
        ? Pass(assignment.Value, target.ValueType()!, [member.Name])
        : null;

    /// <summary>The arguments for the new overload that has the same parameters but for their types; null if there is none.</summary>
    public IReadOnlyList<PassedValue>? Arguments(IMethodSymbol? method, IReadOnlyList<IArgumentOperation> arguments)
    {
        if (method is null || !context.Api.IsOld(method))
        {
            return null;
        }

        var overloads = context.Api.Successor(method) is { } same ? [same] : context.Api.Overloads(method.Definition());
        return Simplest(overloads.Where(other => other.Parameters().Count == method.Parameters.Length).Select(other => AllOrNone(arguments
            .Where(argument => argument.ArgumentKind == ArgumentKind.Explicit)
            .Select(argument => other.Parameters()[argument.Parameter!.Ordinal] is var parameter
                && Pass(argument.Value, parameter.Type, [method.Name, argument.Parameter.Name]) is { } value ? value with { Parameter = parameter } : null))));
    }

    /// <summary>The values for the overload that takes them in order with the fewest adapters; null if none does.</summary>
    public IReadOnlyList<PassedValue>? Fit(IEnumerable<IReadOnlyList<IParameterSymbol>> overloads, IReadOnlyList<IOperation> values, params string[] names) =>
        Simplest(overloads.SelectMany(parameters => Targets(parameters, values.Count)).Select(types => AllOrNone(values.Zip(types, (value, type) => Pass(value, type, names)))));

    public bool Converts(ITypeSymbol? from, ITypeSymbol to) => from is not null && context.New.ClassifyCommonConversion(from, to).IsImplicit;

    private static List<Adapter> WithLifted(List<Adapter> stated) => [.. stated, .. stated.Select(adapter => adapter.Lifted).OfType<Adapter>()];

    private static IReadOnlyList<ITypeSymbol> Parts(ITypeSymbol type) => type is IArrayTypeSymbol array ? [array.ElementType] : [.. (type as INamedTypeSymbol)?.TypeArguments.AsEnumerable() ?? []];

    private static ISymbol? MemberOf(IOperation read) => (read as IInvocationOperation)?.TargetMethod ?? (read as IPropertyReferenceOperation)?.Property ?? (ISymbol?)(read as IFieldReferenceOperation)?.Field;

    private static IReadOnlyList<PassedValue>? Simplest(IEnumerable<IReadOnlyList<PassedValue>?> choices) =>
        choices.OfType<IReadOnlyList<PassedValue>>().OrderBy(values => values.Count(value => value.Adapter is not null)).FirstOrDefault();

    private static IReadOnlyList<PassedValue>? AllOrNone(IEnumerable<PassedValue?> values) => values.ToList() is var list && !list.Contains(null) ? [.. list.OfType<PassedValue>()] : null;

    /// <summary>The types that so many arguments must have: for the parameters as they are, and with a <c>params</c> spread out.</summary>
    private static IEnumerable<IEnumerable<ITypeSymbol>> Targets(IReadOnlyList<IParameterSymbol> parameters, int count)
    {
        if (count <= parameters.Count && parameters.Skip(count).All(parameter => parameter.IsOptional))
        {
            yield return parameters.Select(parameter => parameter.Type);
        }

        if (parameters is [.., { IsParams: true, Type: IArrayTypeSymbol rest }] && count >= parameters.Count - 1)
        {
            yield return parameters.Take(parameters.Count - 1).Select(parameter => parameter.Type).Concat(Enumerable.Repeat(rest.ElementType, count));
        }
    }

    private static bool IsOpen(ITypeSymbol type) => type is ITypeParameterSymbol || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen));

    /// <summary>What a read of the old library gave and what it gives now, both as types of the new compilation.</summary>
    private (string Name, ITypeSymbol Before, ITypeSymbol After)? Types(IOperation read) => read is IAwaitOperation wait
        ? Types(wait.Operation) is var (name, task, newTask) && Parts(task) is [var result] && Parts(newTask) is [var newResult] ? (name, result, newResult) : null
        : MemberOf(read) is { } member && context.Api.IsOld(member) && context.Api.Successor(member)?.ValueType() is { } after && context.Api.Successor(member.ValueType()!) is ITypeSymbol before
            ? (member.Name, before, after)
            : null;

    private Adapter? Reader(string name, ITypeSymbol before, ITypeSymbol after) =>
        all.Find(adapter => adapter.Read is not null && adapter.To.Is(after) && adapter.From.Is(before) && adapter.Covers([name]));

    private Adapter? InnerReader(string name, ITypeSymbol before, ITypeSymbol after) => Parts(before)
        .Zip(Parts(after), (old, part) => Reader(name, old, part) ?? InnerReader(name, old, part)).FirstOrDefault(adapter => adapter is not null);

    private PassedValue? Pass(IOperation value, ITypeSymbol target, IReadOnlyList<string> names)
    {
        var written = value.AsWritten();
        if (written.ConstantValue is { HasValue: true, Value: null })
        {
            return target.IsReferenceType || target.NullableUnderlyingType() is not null ? new(written) : null;
        }

        // A lambda has no type of its own. The compiler has the last word on it, as on generic methods.
        if ((written.Type ?? value.Type) is not { TypeKind: not (TypeKind.Delegate or TypeKind.TypeParameter) } own || IsOpen(target))
        {
            return new(written);
        }

        var type = context.Api.Successor(own) as ITypeSymbol;
        var fits = Converts(type, target);
        var adapter = all.Find(candidate => candidate.Write is not null && candidate.Covers(names) && (!fits || candidate.Rule.Members.Count > 0)
            && Converts(type, candidate.From) && Converts(candidate.Written, target) && (!candidate.RepeatsValue || written.RunsNoCode()));
        return fits || adapter is not null ? new(written, adapter) : null;
    }
}
