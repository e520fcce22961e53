using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

/// <summary>Recognizes the code that the recipe lists as reading whole objects.</summary>
internal sealed class Readers(IReadOnlyList<KnownReaders> known, RuleContext context)
{
    private readonly IReadOnlyList<ListedSerializers> listed = context.Facts<ListedSerializers>();

    /// <summary>What reads the value right where it stands; null if nothing is known to.</summary>
    public Reader? At(IOperation value)
    {
        var outer = value.Outermost();
        if (outer.Type?.TypeKind == TypeKind.Dynamic && value.Type?.TypeKind != TypeKind.Dynamic)
        {
            return new(ReaderKind.Reflection, "Dynamic code");
        }

        return outer.Consumer() switch
        {
            IArgumentOperation argument => Of(argument),
            IArrayInitializerOperation { Parent: { IsImplicit: true } spread } => At(spread),
            IReturnOperation result when IsOfEndpoint(result) => Reader.Endpoint,
            _ => null,
        };
    }

    /// <summary>Whether it makes a response of what the function that it is given returns.</summary>
    public bool MapsEndpoint(IOperation? call) => call.Member() is { } method && Lists(rule => rule.Endpoints, method);

    /// <summary>Whether the method is known to read nothing of an object that it takes.</summary>
    public bool OnlyKeeps(IMethodSymbol method) =>
        method.IsOfPlatform() || context.Api.IsOld(method) || Lists(rule => rule.Keepers, method);

    private static bool Destructures(IOperation call) => call.ChildOperations.OfType<IArgumentOperation>()
        .Any(argument => argument.Value.ConstantValue.Value is string template && template.Contains("{@"));

    /// <summary>A mapper fills its result. An assertion compares what its expectation has.</summary>
    private static ITypeSymbol? CounterpartOf(IArgumentOperation argument, ReaderKind reader)
    {
        var call = argument.Parent!;
        if (reader != ReaderKind.Assertion)
        {
            return reader == ReaderKind.Mapper ? call.Type : null;
        }

        var isSubject = call.Receiver() == argument.Value;
        var assertion = (isSubject ? call.MemberUse() ?? call : call) as IInvocationOperation;
        return assertion?.OtherArguments().FirstOrDefault()?.AsWritten().Type;
    }

    private Reader? Of(IArgumentOperation argument)
    {
        if (argument.Parent.Member() is not { } method || KindOf(method, argument.Parent!) is not { } kind)
        {
            return null;
        }

        return new(kind, method) { Counterpart = CounterpartOf(argument, kind) };
    }

    private ReaderKind? KindOf(ISymbol method, IOperation call)
    {
        var isSerializer = Lists(rule => rule.Serializers, method) || listed.Any(fact => fact.Methods.Contains(method));
        if (isSerializer || (Destructures(call) && Lists(rule => rule.Loggers, method)))
        {
            return ReaderKind.Serializer;
        }

        if (Lists(rule => rule.Mappers, method))
        {
            return ReaderKind.Mapper;
        }

        // In actual.Should().BeEquivalentTo(expected), the next call is the one that tells.
        var next = method is IMethodSymbol { IsExtensionMethod: true } ? call.MemberUse().Member() : null;
        if (Lists(rule => rule.Assertions, method) || (next is not null && Lists(rule => rule.Assertions, next)))
        {
            return ReaderKind.Assertion;
        }

        return Lists(rule => rule.Reflection, method) ? ReaderKind.Reflection : null;
    }

    private bool IsOfEndpoint(IReturnOperation result)
    {
        if (result.Function() is { } function)
        {
            return MapsEndpoint((function.Parent?.Consumer() as IArgumentOperation)?.Parent);
        }

        if (result.Returner() is not IMethodSymbol { DeclaredAccessibility: Accessibility.Public } method)
        {
            return false;
        }

        var owners = method.IsStatic ? [] : method.ContainingType.WithBases().ToList();
        var attributes = owners.Append<ISymbol>(method).SelectMany(symbol => symbol.GetAttributes());
        var marks = owners.Concat(attributes.Select(attribute => attribute.AttributeClass).OfType<ITypeSymbol>());
        return marks.Any(mark => Lists(rule => rule.Endpoints, mark));
    }

    private bool Lists(Func<WholeObjectsRule, IReadOnlyList<Wildcard>> key, ISymbol symbol)
    {
        var names = symbol.Definition().WithInherited().Select(NameInRecipes).ToList();
        return known.SelectMany(fact => key(fact.Rule)).Any(pattern => names.Exists(name => pattern.Matches(name)));
    }

    private static string NameInRecipes(ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Constructor }
            ? $"{symbol.ContainingType.FullName()}.new"
            : symbol.FullName();
}
