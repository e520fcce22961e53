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
        var isStatement = operation.Syntax.Parent is ExpressionStatementSyntax or InitializerExpressionSyntax;
        if (pattern.Code.IsStatement && !isStatement)
        {
            return null;
        }

        var matcher = new PatternMatcher(pattern, compilation);
        var wanted = pattern.Model.GetOperation(pattern.Expression());
        return matcher.Same(wanted, operation) ? new(pattern, operation, matcher.captures, matcher.types) : null;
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

        return SameForm(wanted.AsWritten(), found.AsWritten());
    }

    private bool SameForm(IOperation wanted, IOperation found) => (wanted, found) switch
    {
        (IInvocationOperation a, IInvocationOperation b) =>
            SameMember(a.TargetMethod, b.TargetMethod) && Same(a.Instance, b.Instance) && SameArguments(a, b),
        (IMemberReferenceOperation a, IMemberReferenceOperation b) =>
            SameMember(a.Member, b.Member) && Same(a.Instance, b.Instance) && SameArguments(a, b),
        (IObjectCreationOperation a, IObjectCreationOperation b) =>
            SameMember(a.Constructor, b.Constructor) && SameArguments(a, b) && SameInitializer(a, b),
        (ISimpleAssignmentOperation, ISimpleAssignmentOperation) => SameChildren(wanted, found),
        (IConversionOperation a, IConversionOperation b) => Unify(a.Type, b.Type) && SameChildren(a, b),
        (IBinaryOperation a, IBinaryOperation b) => a.OperatorKind == b.OperatorKind && SameChildren(a, b),
        (IUnaryOperation { ConstantValue.HasValue: false } a, IUnaryOperation b) =>
            a.OperatorKind == b.OperatorKind && SameChildren(a, b),
        (ITypeOfOperation a, ITypeOfOperation b) => Unify(a.TypeOperand, b.TypeOperand),
        _ when wanted.ConstantValue.HasValue => wanted.ConstantValue.Equals(found.ConstantValue),
        _ => IsToldByItsChildren(wanted) && wanted.Kind == found.Kind && SameChildren(wanted, found),
    };

    private static bool IsToldByItsChildren(IOperation operation) => operation is IAwaitOperation
        or IArrayCreationOperation or IArrayInitializerOperation
        or IInstanceReferenceOperation or IDefaultValueOperation;

    private bool SameChildren(IOperation wanted, IOperation found) =>
        wanted.ChildOperations.Count == found.ChildOperations.Count
        && wanted.ChildOperations.Zip(found.ChildOperations, Same).All(same => same);

    private bool SameMember(ISymbol? wanted, ISymbol? found)
    {
        var declared = found?.WithInherited()
            .FirstOrDefault(member => member.OriginalDefinition.Is(wanted?.OriginalDefinition));
        if (declared is null || !Unify(wanted!.ContainingType, declared.ContainingType))
        {
            return false;
        }

        return wanted is not IMethodSymbol method || Unify(method.TypeArguments, ((IMethodSymbol)found!).TypeArguments);
    }

    private bool SameArguments(IOperation wanted, IOperation found)
    {
        var given = found.ChildOperations.OfType<IArgumentOperation>().ToList();
        foreach (var argument in wanted.ChildOperations.OfType<IArgumentOperation>())
        {
            var twin = given.Find(other => other.Parameter?.Ordinal == argument.Parameter?.Ordinal);
            if (twin is null || !SameArgument(argument, twin))
            {
                return false;
            }
        }

        return true;
    }

    private bool SameArgument(IArgumentOperation wanted, IArgumentOperation found)
    {
        var placeholder = Placeholder(wanted.Value);
        if (placeholder is not null && found.ArgumentKind == ArgumentKind.DefaultValue)
        {
            return placeholder.HasExplicitDefaultValue && Capture(placeholder);
        }

        if (placeholder is not null && found.ArgumentKind == ArgumentKind.ParamArray)
        {
            var items = (found.Value as IArrayCreationOperation)?.Initializer?.ElementValues.AsEnumerable() ?? [];
            return placeholder.IsParams && Capture(placeholder, [.. items.Select(item => item.AsWritten())]);
        }

        var areOmitted = wanted.ArgumentKind == ArgumentKind.DefaultValue && found.ArgumentKind == wanted.ArgumentKind;
        return areOmitted || Same(wanted.Value, found.Value);
    }

    /// <summary>
    /// The outermost <c>new</c> may have an initializer that the pattern lacks. Otherwise the entries must agree, in
    /// any order.
    /// </summary>
    private bool SameInitializer(IObjectCreationOperation wanted, IObjectCreationOperation found)
    {
        if (wanted.Initializer is null && wanted.Syntax == pattern.Expression())
        {
            return true;
        }

        var entries = found.Entries();
        return wanted.Entries().Count == entries.Count && wanted.Entries().All(entry => Same(entry, TwinOf(entry)));

        IOperation? TwinOf(IOperation entry) =>
            entries.FirstOrDefault(other => other.AssignedMember().Is(entry.AssignedMember()));
    }

    private IParameterSymbol? Placeholder(IOperation wanted) =>
        wanted.AsWritten() is IParameterReferenceOperation { Parameter: var parameter } && pattern.Declares(parameter)
            ? parameter
            : null;

    private bool Capture(IParameterSymbol placeholder, params IOperation[] values)
    {
        if (captures.TryGetValue(placeholder.Name, out var earlier))
        {
            return values is [var again]
                && again.RunsNoCode()
                && earlier.Value?.Syntax.IsEquivalentTo(again.Syntax, topLevel: false) == true;
        }

        captures[placeholder.Name] = new(values);

        // base is no value that could stand elsewhere.
        return values is not [{ Syntax: BaseExpressionSyntax }];
    }

    private bool Fits(ITypeSymbol wanted, IOperation found)
    {
        if (Unify(wanted, found.Type))
        {
            return true;
        }

        if (found.AsWritten().Type is not { } written)
        {
            return false;
        }

        return compilation.ClassifyCommonConversion(written, wanted) is { IsImplicit: true, IsUserDefined: false }
            || written.WithBases().Concat(written.AllInterfaces).Any(inherited => Unify(wanted, inherited));
    }

    private bool Unify(IEnumerable<ITypeSymbol> wanted, IEnumerable<ITypeSymbol> found) =>
        wanted.Zip(found, Unify).All(same => same);

    private bool Unify(ITypeSymbol? wanted, ITypeSymbol? found) => (wanted, found) switch
    {
        (ITypeParameterSymbol parameter, not null) => CaptureType(parameter, found),
        (IArrayTypeSymbol a, IArrayTypeSymbol b) => a.Rank == b.Rank && Unify(a.ElementType, b.ElementType),
        (INamedTypeSymbol a, INamedTypeSymbol b) =>
            a.OriginalDefinition.Is(b.OriginalDefinition) && Unify(a.TypeArguments, b.TypeArguments),
        _ => false,
    };

    private bool CaptureType(ITypeParameterSymbol parameter, ITypeSymbol found)
    {
        if (types.TryGetValue(parameter.Name, out var earlier))
        {
            return earlier.Is(found);
        }

        types[parameter.Name] = found;
        return true;
    }
}
