using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Who holds the object that is in a local variable.</summary>
internal enum Ownership
{
    /// <summary>Surely the variable alone.</summary>
    Sole,

    /// <summary>The object is not known to be new, or the code has handed it to something that may keep it.</summary>
    Shared,

    /// <summary>The variable alone as far as can be seen, but some of its uses cannot be.</summary>
    Unknown,
}

/// <summary>
/// Tells whether a local variable is the only holder of its object. The library's own methods are taken to keep no
/// argument, except its constructors and setters. Unlike <see cref="EscapeAnalysis"/>, it follows the object nowhere:
/// any other holder is one too many. An instance is for one thread.
/// </summary>
internal sealed class OwnershipAnalysis(Analyses analyses, ApiDifference api, SetterChains chains)
{
    private readonly Dictionary<ISymbol, bool> makesNewObjects = new(SymbolEqualityComparer.Default);

    /// <summary>Who may hold the object when an operation runs.</summary>
    public Ownership At(IOperation operation, LocalUses variable)
    {
        if (!StartsAsOnlyHolder(variable))
        {
            return Ownership.Shared;
        }

        var earlier = variable.Before(operation);
        if (earlier.Values.Any(use => Shares(use, variable)))
        {
            return Ownership.Shared;
        }

        return earlier.IsComplete ? Ownership.Sole : Ownership.Unknown;
    }

    /// <summary>A <c>using</c> holds the object too, and a <c>ref</c> is another variable's.</summary>
    private static bool IsPlain(IVariableDeclaratorOperation declarator)
    {
        var statement = declarator.Syntax.Parent?.Parent;
        return statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0 } or ForStatementSyntax
            && !declarator.Symbol.IsRef;
    }

    /// <summary>Whether the variable can still be used after this return.</summary>
    private static bool IsOutlivedBy(IReturnOperation exit, LocalUses variable) =>
        exit.Kind == OperationKind.YieldReturn
        || variable.Enclosing(exit).Any(outer => outer.IsFunction() || outer is ITryOperation { Finally: not null });

    private bool StartsAsOnlyHolder(LocalUses variable) => variable.Declarator is { } declarator
        && IsPlain(declarator)
        && (declarator.Initializer is null || IsUnshared(declarator.Initializer.Value, variable.Local));

    /// <summary>Whether the value is a new object, or the one that the variable holds already.</summary>
    private bool IsUnshared(IOperation value, ILocalSymbol? holder) => chains.StartOf(value) switch
    {
        IConditionalOperation choice => choice.Alternatives().All(branch => IsUnshared(branch, holder)),
        IAwaitOperation { Operation: IInvocationOperation { TargetMethod: { IsAsync: true } method } } =>
            MakesNewObjects(method),
        IInvocationOperation call => MakesNewObjects(call.TargetMethod),
        IObjectCreationOperation or { ConstantValue.HasValue: true } => true,
        var other => holder.Is(other.Variable()),
    };

    /// <summary>Whether its every result is surely an object that it made and did not keep.</summary>
    private bool MakesNewObjects(IMethodSymbol method)
    {
        var definition = method.Definition();
        if (!makesNewObjects.TryGetValue(definition, out var answer))
        {
            // A method that calls itself meets this answer.
            makesNewObjects[definition] = false;
            var results = analyses.Origins.ResultsOf(method);
            answer = results.Values.Count > 0 && results.SurelyAll(result => IsNewResult(result, definition));
            makesNewObjects[definition] = answer;
        }

        return answer;
    }

    private bool IsNewResult(IOperation result, ISymbol method)
    {
        if (chains.StartOf(result) is not ILocalReferenceOperation { Local: var local })
        {
            return IsUnshared(result, holder: null);
        }

        var variable = new LocalUses(local, result, analyses);
        return local.ContainingSymbol.SharesDeclarationWith(method)
            && At(result.Parent!, variable) == Ownership.Sole
            && !variable.All.Values.Any(variable.IsInInnerFunction);
    }

    /// <summary>Whether the object may have a second holder after this use.</summary>
    private bool Shares(IOperation use, LocalUses variable) => chains.EndOf(use).Consumer() switch
    {
        ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment
            when variable.Local.Is(assignment.Target.Variable()) => !IsUnshared(assignment.Value, variable.Local),
        IArgumentOperation { Parameter.RefKind: RefKind.None, Parent: IInvocationOperation call } =>
            !api.IsOld(call.TargetMethod) || chains.IsSetter(call.TargetMethod),
        IReturnOperation exit => IsOutlivedBy(exit, variable),
        IIsPatternOperation test =>
            test.Pattern.Syntax.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any(),
        IPropertyReferenceOperation or IFieldReferenceOperation or IInvocationOperation => false,
        IExpressionStatementOperation or IBinaryOperation or IConditionalAccessOperation => false,
        IInterpolationOperation or INameOfOperation => false,
        _ => true,
    };
}
