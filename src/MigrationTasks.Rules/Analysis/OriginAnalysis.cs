using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The expressions that a value can come from.</summary>
/// <param name="Values">Those that were found.</param>
/// <param name="IsComplete">False if it can also come from code that cannot be seen.</param>
/// <param name="MayBeUnset">Whether it is a member that may be read while it still has its type's default.</param>
internal sealed record Origins(IReadOnlyList<IOperation> Values, bool IsComplete, bool MayBeUnset = false)
    : Answer(Values, IsComplete)
{
    public static readonly Origins Unknown = new([], IsComplete: false);

    /// <summary>The one expression that surely gives the value; null if there may be others.</summary>
    public IOperation? Only => this is { IsComplete: true, MayBeUnset: false, Values: [var only] } ? only : null;
}

/// <summary>Follows a value one step back.</summary>
internal sealed class OriginAnalysis(SolutionIndex solution, ReferenceSearch references)
{
    /// <summary>All that a variable or member is ever given, or that a call returns.</summary>
    public Origins Of(IOperation value)
    {
        if (value is IInvocationOperation call)
        {
            return ResultsOf(call.TargetMethod);
        }

        if (value.Symbol() is not { DeclaringSyntaxReferences.IsEmpty: false } symbol)
        {
            return Origins.Unknown;
        }

        var first = FirstValues(symbol, value);
        if (ReferenceEquals(first, Origins.Unknown) || IsComputed(symbol))
        {
            return first;
        }

        var uses = references.To(symbol, value);
        var writes = uses.Values.Where(ReferenceSearch.MayWrite).ToList();
        var assignments = writes.Select(write => write.Assignment()).OfType<ISimpleAssignmentOperation>().ToList();
        return new(
            [.. first.Values, .. assignments.Select(assignment => assignment.Value)],
            IsComplete: first.IsComplete && uses.IsComplete && assignments.Count == writes.Count,
            first.MayBeUnset);
    }

    /// <summary>The same as <see cref="Origins.Only"/>, without a search for callers that cannot all be seen.</summary>
    public IOperation? OnlyOf(IOperation value)
    {
        var owner = (value as IParameterReferenceOperation)?.Parameter.ContainingSymbol;
        return owner is null or { DeclaredAccessibility: Accessibility.Private } ? Of(value).Only : null;
    }

    /// <summary>What a method returns. For an async one, that is the result of its task.</summary>
    public Origins ResultsOf(IMethodSymbol method)
    {
        if (solution.Body(method) is not { } body)
        {
            return Origins.Unknown;
        }

        var exits = body.Descendants()
            .OfType<IReturnOperation>()
            .Where(exit => exit.Function() == body.Function())
            .ToList();
        if (exits.Exists(exit => exit.Kind != OperationKind.Return))
        {
            return Origins.Unknown;
        }

        var hidesAnExit = InactiveCode.Mentioning("return", body.Syntax).Any();
        return new([.. exits.Select(exit => exit.ReturnedValue).OfType<IOperation>()], IsComplete: !hidesAnExit);
    }

    /// <summary>A property that gives what its getter returns, so that there are no writes to look for.</summary>
    private bool IsComputed(ISymbol symbol) =>
        symbol is IPropertySymbol { SetMethod: null, RefKind: RefKind.None } && solution.Initializer(symbol) is null;

    /// <summary>What it has before any assignment.</summary>
    private Origins FirstValues(ISymbol symbol, IOperation use) => symbol switch
    {
        ILocalSymbol { IsRef: false } local => OfDeclaration(local, use),
        IParameterSymbol parameter => OfCallers(parameter, use),
        IFieldSymbol { IsReadOnly: true } or IFieldSymbol { DeclaredAccessibility: Accessibility.Private } =>
            OfInitializer(symbol),
        IPropertySymbol { SetMethod: null, GetMethod: { } getter } when !getter.CanBeOverridden() =>
            solution.Initializer(symbol) is null ? ResultsOf(getter) : OfInitializer(symbol),
        _ => Origins.Unknown,
    };

    private static Origins OfDeclaration(ILocalSymbol local, IOperation use)
    {
        // The variable of a loop, a pattern or an out argument has no declarator with a value.
        if (local.Declaration() is not VariableDeclaratorSyntax syntax
            || use.SemanticModel!.GetOperation(syntax) is not IVariableDeclaratorOperation declarator)
        {
            return Origins.Unknown;
        }

        return new(declarator.Initializer is { } initializer ? [initializer.Value] : [], IsComplete: true);
    }

    private Origins OfCallers(IParameterSymbol parameter, IOperation use)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction })
        {
            return Origins.Unknown;
        }

        var arguments = references.ArgumentsFor(parameter, use);
        return new(arguments.Values, arguments.IsComplete);
    }

    private Origins OfInitializer(ISymbol member) => solution.Initializer(member) is { } value
        ? new([value], IsComplete: true)
        : new([], IsComplete: true, MayBeUnset: true);
}
