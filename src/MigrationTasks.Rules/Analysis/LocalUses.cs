using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// The uses of a local variable, and which of them can run when. An answer is incomplete where an <c>#if</c> branch
/// that no project compiles may hold another.
/// </summary>
internal sealed class LocalUses
{
    private readonly IOperation body;

    /// <summary>Where the branches start that have the variable's name in them, and that nothing compiles.</summary>
    private readonly List<int> hiddenUses;

    /// <param name="local">The variable.</param>
    /// <param name="near">Any operation of its method.</param>
    /// <param name="analyses">Those of the project.</param>
    public LocalUses(ILocalSymbol local, IOperation near, Analyses analyses)
    {
        Local = local;
        body = near.Root();
        var references = analyses.References.To(local, near);
        hiddenUses = references.IsComplete ? [] : [.. HiddenUses(analyses.Solution)];
        All = new(references.Values, IsComplete: hiddenUses.Count == 0);
    }

    public ILocalSymbol Local { get; }

    public Answer All { get; }

    /// <summary>Null for the variable of a <c>foreach</c>, a pattern or an <c>out</c> argument.</summary>
    public IVariableDeclaratorOperation? Declarator => Local.Declaration() is VariableDeclaratorSyntax syntax
        ? body.SemanticModel!.GetOperation(syntax) as IVariableDeclaratorOperation
        : null;

    /// <summary>The uses that can run before an operation.</summary>
    public Answer Before(IOperation operation)
    {
        var hidesOne = hiddenUses.Count > 0 && (IsHiddenAbove(operation) || MayPrecede(operation, operation));
        return new([.. All.Values.Where(use => MayPrecede(use, operation))], IsComplete: !hidesOne);
    }

    /// <summary>The uses that evaluating a value may run: its own, and those in functions that it may call.</summary>
    public Answer During(IOperation value)
    {
        var uses = All.Values.Where(use => value.Syntax.Span.Contains(use.Syntax.Span) || MayBeCalledBy(value, use));
        return new([.. uses], IsComplete: !IsHiddenAbove(value));
    }

    /// <summary>Whether other code can see the variable while a value is evaluated, or after that has thrown.</summary>
    public bool IsVisibleDuring(IOperation value) =>
        Enclosing(value).Any(outer => outer is ITryOperation) || During(value) is not { Values: [], IsComplete: true };

    /// <summary>Whether the first can run before the second, while the variable lives.</summary>
    public bool MayPrecede(IOperation first, IOperation second) => second.IsAfter(first)
        || Enclosing(first).Intersect(Enclosing(second)).Any(outer => outer is ILoopOperation)
        || IsInInnerFunction(first)
        || IsInInnerFunction(second)
        || body.Descendants().Any(other => other is IBranchOperation { BranchKind: BranchKind.GoTo });

    /// <summary>Whether it stands in a lambda or local function that the variable is declared outside of.</summary>
    public bool IsInInnerFunction(IOperation operation) => Enclosing(operation).Any(Statements.IsFunction);

    /// <summary>What holds the operation, and not the variable's declaration.</summary>
    public IEnumerable<IOperation> Enclosing(IOperation operation) =>
        operation.Ancestors().Where(outer => !HoldsDeclaration(outer));

    /// <summary>A variable in the head of a <c>for</c> lives through all its rounds.</summary>
    private bool HoldsDeclaration(IOperation outer)
    {
        var scope = outer is IForLoopOperation loop ? loop.Body : outer;
        return scope.Syntax.Span.Contains(Local.Locations[0].SourceSpan);
    }

    /// <summary>A local function can be called from anywhere, and a lambda only once it is made.</summary>
    private bool MayBeCalledBy(IOperation value, IOperation use) => Enclosing(use)
        .Except(value.Ancestors())
        .Where(Statements.IsFunction)
        .Any(function => function is ILocalFunctionOperation || function.Syntax.SpanStart < value.Syntax.SpanStart);

    private bool IsHiddenAbove(IOperation operation) => hiddenUses.Exists(start => start < operation.Syntax.Span.End);

    /// <summary>A branch that another target framework compiles is looked at there.</summary>
    private IEnumerable<int> HiddenUses(SolutionIndex solution)
    {
        var parses = solution.Projects.SelectMany(project => project.SyntaxTrees)
            .Where(file => file.FilePath == body.Syntax.SyntaxTree.FilePath)
            .ToList();
        return InactiveCode.Mentioning(Local.Name, body.Syntax)
            .Select(branch => branch.SpanStart)
            .Where(start => start > Local.Locations[0].SourceSpan.Start)
            .Where(start => !parses.Exists(file => file.IsActive(start)));
    }
}
