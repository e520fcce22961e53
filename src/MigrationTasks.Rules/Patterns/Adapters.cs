using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Decides, with all of a recipe's adapters, whether and how a value fits the new library.</summary>
internal sealed class Adapters
{
    private readonly RuleContext context;
    private readonly List<Adapter> all;
    private readonly IReadOnlyList<AdapterDefinition> promised;

    private Adapters(RuleContext context)
    {
        this.context = context;
        promised = context.Facts<AdapterDefinition>();
        var stated = context.Facts<Adapter>();
        all = [.. stated, .. stated.Select(adapter => adapter.Lifted).OfType<Adapter>()];
    }

    private ApiDifference Api => context.Api;

    public static Adapters Of(RuleContext context) => context.Shared(project => new Adapters(project));

    /// <summary>The adapter that gives a member's value, or a method's result, its old type back.</summary>
    public Adapter? Reader(IOperation read) => RetypedValue.Of(read, Api) is { } value ? Reader(value) : null;

    /// <summary>The adapter for what a collection, a task or the like now holds in place of the old type.</summary>
    public Adapter? InnerReader(IOperation read) => RetypedValue.Of(read, Api) is { } value ? InnerReader(value) : null;

    /// <summary>The value for an old member that can still be set; null if it is none, or cannot take it.</summary>
    public PassedValue? Assigned(ISimpleAssignmentOperation assignment)
    {
        if (assignment.AssignedMember() is not { } member || !Api.IsOld(member))
        {
            return null;
        }

        var target = Api.Successor(member);
        return target is IFieldSymbol or IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public }
            ? Pass(assignment.Value, target.ValueType()!, [member.Name])
            : null;
    }

    /// <summary>The arguments for the new overload that differs only in its types; null if there is none.</summary>
    public IReadOnlyList<PassedValue>? Arguments(IMethodSymbol? method, IReadOnlyList<IArgumentOperation> arguments)
    {
        if (method is null || !Api.IsOld(method))
        {
            return null;
        }

        var overloads = Api.Successor(method) is { } same ? [same] : Api.Overloads(method.Definition());
        var written = arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit);
        return Simplest(overloads
            .Select(overload => overload.Parameters())
            .Where(parameters => parameters.Count == method.Parameters.Length)
            .Select(parameters => written.Select(argument => PassArgument(method, argument, parameters))));
    }

    /// <summary>The values for the overload that takes them in order with the fewest adapters; null if none.</summary>
    public IReadOnlyList<PassedValue>? Fit(
        IEnumerable<IReadOnlyList<IParameterSymbol>> overloads, IReadOnlyList<IOperation> values, params string[] names)
    {
        var signatures = overloads.SelectMany(parameters => Signatures(parameters, values.Count));
        return Simplest(signatures.Select(types => values.Zip(types, (value, type) => Pass(value, type, names))));
    }

    public bool Converts(ITypeSymbol? from, ITypeSymbol to) =>
        from is not null && context.New.ClassifyCommonConversion(from, to).IsImplicit;

    /// <summary>Of the choices in which every value fits, the first with the fewest adapters.</summary>
    private static List<PassedValue>? Simplest(IEnumerable<IEnumerable<PassedValue?>> choices) => choices
        .Select(values => values.ToList())
        .Where(values => !values.Contains(null))
        .Select(values => values.OfType<PassedValue>().ToList())
        .OrderBy(values => values.Count(value => value.Adapter is not null))
        .FirstOrDefault();

    /// <summary>The types that so many arguments must have: as declared, and with a <c>params</c> spread out.</summary>
    private static IEnumerable<IEnumerable<ITypeSymbol>> Signatures(
        IReadOnlyList<IParameterSymbol> parameters, int count)
    {
        var types = parameters.Select(parameter => parameter.Type);
        if (count <= parameters.Count && parameters.Skip(count).All(parameter => parameter.IsOptional))
        {
            yield return types;
        }

        if (parameters is [.., { IsParams: true, Type: IArrayTypeSymbol rest }] && count >= parameters.Count - 1)
        {
            yield return types.Take(parameters.Count - 1).Concat(Enumerable.Repeat(rest.ElementType, count));
        }
    }

    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen));

    private Adapter? Reader(RetypedValue value) => all.Find(adapter => adapter.Read is not null
        && adapter.To.Is(value.After)
        && adapter.From.Is(value.Before)
        && adapter.Definition.Covers([value.Name]));

    private Adapter? InnerReader(RetypedValue value) =>
        value.Parts.Select(part => Reader(part) ?? InnerReader(part)).OfType<Adapter>().FirstOrDefault();

    private PassedValue? PassArgument(
        IMethodSymbol old, IArgumentOperation argument, IReadOnlyList<IParameterSymbol> newParameters)
    {
        var parameter = newParameters[argument.Parameter!.Ordinal];
        var value = Pass(argument.Value, parameter.Type, [old.Name, argument.Parameter.Name]);
        return value is null ? null : value with { Parameter = parameter };
    }

    /// <summary>Null if the target cannot take the value, even through an adapter.</summary>
    private PassedValue? Pass(IOperation value, ITypeSymbol target, IReadOnlyList<string> names)
    {
        var written = value.AsWritten();
        if (written.ConstantValue is { HasValue: true, Value: null })
        {
            return target.IsReferenceType || target.NullableUnderlyingType() is not null ? new(written) : null;
        }

        // A lambda has no type of its own. The compiler has the last word on it, as on generic methods.
        var oldType = written.Type ?? value.Type;
        if (oldType is null or { TypeKind: TypeKind.Delegate or TypeKind.TypeParameter } || IsOpen(target))
        {
            return new(written);
        }

        var type = Api.Successor(oldType) as ITypeSymbol;
        var fits = Converts(type, target);

        // Only an adapter that names its members applies to a value that fits as it is.
        var writer = all
            .Where(adapter => adapter.Write is not null && adapter.Definition.Covers(names))
            .Where(adapter => !fits || adapter.Definition.Members.Count > 0)
            .Where(adapter => Converts(type, adapter.From) && Converts(adapter.Written, target))
            .FirstOrDefault(adapter => !adapter.RepeatsValue || written.RunsNoCode());
        if (writer is not null)
        {
            return Converted(written, writer);
        }

        return fits ? new(written) : null;
    }

    private PassedValue Converted(IOperation value, Adapter writer)
    {
        var passed = new PassedValue(value, writer) { Reader = Reader(value) };
        var excluded = passed.Conversions.FirstOrDefault(adapter => !promised.Contains(adapter.Definition));
        return passed with { ExcludedRule = excluded?.Rule };
    }
}
