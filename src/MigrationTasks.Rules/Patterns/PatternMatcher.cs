using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Compares operations by meaning, so that how names and arguments are spelt does not matter.</summary>
internal sealed class PatternMatcher(BoundCode pattern, Compilation compilation)
{
    private readonly Dictionary<string, Capture> captures = [];
    private readonly Dictionary<string, ITypeSymbol> types = [];

    public static Match? Match(BoundCode pattern, IOperation operation, Compilation compilation)
    {
        if (pattern.Code.IsStatement && operation.Syntax.Parent is not (ExpressionStatementSyntax or InitializerExpressionSyntax))
        {
            return null;
        }

        var matcher = new PatternMatcher(pattern, compilation);
        return matcher.Same(pattern.Model.GetOperation(pattern.Expression()), operation) ? new(pattern, operation, matcher.captures, matcher.types) : null;
    }

    private bool Same(IOperation? wanted, IOperation? found)
    {
        if (wanted is null || found is null)
        {
            return wanted is null && found is null;
        }

        if (Placeholder(wanted) is { } placeholder)
        {
            return Fits(placeholder.Type, found) && Capture(placeholder, found.AsWritten());
        }

        return (wanted.AsWritten(), found.AsWritten()) switch
        {
            (IInvocationOperation a, IInvocationOperation b) => Same(a.TargetMethod, b.TargetMethod) && Same(a.Instance, b.Instance) && Same(a.Arguments, b.Arguments),
            (IPropertyReferenceOperation a, IPropertyReferenceOperation b) => Same(a.Member, b.Member) && Same(a.Instance, b.Instance) && Same(a.Arguments, b.Arguments),
            (IMemberReferenceOperation a, IMemberReferenceOperation b) => Same(a.Member, b.Member) && Same(a.Instance, b.Instance),
            (IObjectCreationOperation a, IObjectCreationOperation b) => Same(a.Constructor, b.Constructor) && Same(a.Arguments, b.Arguments) && SameInitializer(a, b),
            (ISimpleAssignmentOperation a, ISimpleAssignmentOperation b) => SameChildren(a, b),
            (IConversionOperation a, IConversionOperation b) => Unify(a.Type, b.Type) && SameChildren(a, b),
            (IBinaryOperation a, IBinaryOperation b) => a.OperatorKind == b.OperatorKind && SameChildren(a, b),
            (IUnaryOperation a, IUnaryOperation b) when !a.ConstantValue.HasValue => a.OperatorKind == b.OperatorKind && SameChildren(a, b),
            (ITypeOfOperation a, ITypeOfOperation b) => Unify(a.TypeOperand, b.TypeOperand),
            ({ ConstantValue.HasValue: true } a, var b) => a.ConstantValue.Equals(b.ConstantValue),
            (IAwaitOperation or IArrayCreationOperation or IArrayInitializerOperation or IInstanceReferenceOperation or IDefaultValueOperation, _) and var (a, b) =>
                a.Kind == b.Kind && SameChildren(a, b),
            _ => false,
        };
    }

    private bool SameChildren(IOperation wanted, IOperation found) =>
        wanted.ChildOperations.Count == found.ChildOperations.Count && wanted.ChildOperations.Zip(found.ChildOperations, Same).All(same => same);

    private bool Same(ISymbol? wanted, ISymbol? found) => wanted is not null && found is not null
        && found.WithInherited().FirstOrDefault(member => member.OriginalDefinition.Is(wanted.OriginalDefinition)) is { } declared
        && Unify(wanted.ContainingType, declared.ContainingType)
        && (wanted is not IMethodSymbol method || method.TypeArguments.Zip(((IMethodSymbol)found).TypeArguments, Unify).All(same => same));

    private bool Same(IReadOnlyList<IArgumentOperation> wanted, IReadOnlyList<IArgumentOperation> found) =>
        wanted.All(argument => found.FirstOrDefault(other => other.Parameter?.Ordinal == argument.Parameter?.Ordinal) is { } twin && SameArgument(argument, twin));

    private bool SameArgument(IArgumentOperation wanted, IArgumentOperation found) => (Placeholder(wanted.Value), found.ArgumentKind) switch
    {
        ({ } placeholder, ArgumentKind.DefaultValue) => placeholder.HasExplicitDefaultValue && Capture(placeholder),
        ({ } placeholder, ArgumentKind.ParamArray) => placeholder.IsParams
            && Capture(placeholder, [.. (found.Value as IArrayCreationOperation)?.Initializer?.ElementValues.Select(item => item.AsWritten()) ?? []]),
        _ => (wanted.ArgumentKind, found.ArgumentKind) is (ArgumentKind.DefaultValue, ArgumentKind.DefaultValue) || Same(wanted.Value, found.Value),
    };

    /// <summary>The outermost <c>new</c> may have an initializer that the pattern lacks. Otherwise the entries must agree, in any order.</summary>
    private bool SameInitializer(IObjectCreationOperation wanted, IObjectCreationOperation found)
    {
        if (wanted.Initializer is null && wanted.Syntax == pattern.Expression())
        {
            return true;
        }

        var (expected, actual) = (wanted.Entries(), found.Entries());
        return expected.Count == actual.Count && expected.All(entry => Same(entry, actual.FirstOrDefault(other => other.AssignedMember().Is(entry.AssignedMember()))));
    }

    private IParameterSymbol? Placeholder(IOperation wanted) =>
        wanted.AsWritten() is IParameterReferenceOperation { Parameter: var parameter } && pattern.Declares(parameter) ? parameter : null;

    private bool Capture(IParameterSymbol placeholder, params IOperation[] values)
    {
        if (captures.TryGetValue(placeholder.Name, out var earlier))
        {
            return values is [var again] && again.RunsNoCode() && earlier.Value?.Syntax.IsEquivalentTo(again.Syntax, topLevel: false) == true;
        }

        captures[placeholder.Name] = new(values);
        return values is not [{ Syntax: BaseExpressionSyntax }];
    }

    private bool Fits(ITypeSymbol wanted, IOperation found) => Unify(wanted, found.Type) || (found.AsWritten().Type is { } written
        && (compilation.ClassifyCommonConversion(written, wanted) is { IsImplicit: true, IsUserDefined: false }
            || written.WithBases().Concat(written.AllInterfaces).Any(inherited => Unify(wanted, inherited))));

    private bool Unify(ITypeSymbol? wanted, ITypeSymbol? found) => (wanted, found) switch
    {
        (ITypeParameterSymbol parameter, not null) => types.TryGetValue(parameter.Name, out var earlier) ? earlier.Is(found) : (types[parameter.Name] = found) is not null,
        (IArrayTypeSymbol a, IArrayTypeSymbol b) => a.Rank == b.Rank && Unify(a.ElementType, b.ElementType),
        (INamedTypeSymbol a, INamedTypeSymbol b) => a.OriginalDefinition.Is(b.OriginalDefinition) && a.TypeArguments.Zip(b.TypeArguments, Unify).All(same => same),
        _ => false,
    };
}
