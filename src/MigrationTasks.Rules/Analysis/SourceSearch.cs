using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Finds declarations and references in the solution's source. It binds only code that has the name in it.</summary>
internal sealed class SourceSearch(RuleContext context)
{
    private readonly SolutionSource solution = context.Solution;
    private readonly ConcurrentDictionary<ISymbol, IOperation[]> memberReferences = new(SymbolEqualityComparer.Default);

    /// <summary>The statements of a method that is the only one a call can reach.</summary>
    public IBlockOperation? Body(IMethodSymbol method) => method.IsVirtual || method.IsAbstract || (method.IsOverride && !method.IsSealed) ? null : Declaration(method) switch
    {
        IMethodBodyBaseOperation body => body.BlockBody ?? body.ExpressionBody,
        ILocalFunctionOperation function => function.Body,
        var other => other as IBlockOperation,
    };

    /// <summary>What a field or property starts with.</summary>
    public IOperation? Initializer(ISymbol member) => Syntax(member)?.ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault() is { } clause
        ? (solution.ModelOf(clause.SyntaxTree)?.GetOperation(clause) as ISymbolInitializerOperation)?.Value
        : null;

    /// <summary>The expressions that read, write or call a symbol of the user's.</summary>
    /// <param name="symbol">A variable or member.</param>
    /// <param name="near">Code in whose body the symbol may be declared.</param>
    public IEnumerable<IOperation> References(ISymbol symbol, IOperation near)
    {
        if (Syntax(symbol) is not { } declaration)
        {
            return [];
        }

        // A record's parameter is a property too.
        if (symbol is not (ILocalSymbol or IParameterSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction }) || declaration.Parent?.Parent is TypeDeclarationSyntax)
        {
            return Everywhere(symbol);
        }

        var body = near.Root() is var own && own.Syntax.Contains(declaration) ? own : Declaration(symbol.ContainingSymbol);
        return body?.Descendants().Where(operation => operation is not IVariableDeclaratorOperation && Names(operation, symbol)) ?? [];
    }

    /// <summary>The references to any member, the library's too.</summary>
    public IReadOnlyList<IOperation> Everywhere(ISymbol member) => memberReferences.GetOrAdd(member.Definition(), _ => [.. Find(member)]);

    private static SyntaxNode? Syntax(ISymbol symbol) =>
        ((symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol).Definition().DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>Each project has its own symbols, but they share their declarations.</summary>
    private static bool Names(IOperation operation, ISymbol symbol) =>
        operation.Symbol() is { } named && named.Name == symbol.Name && Places(named).Intersect(Places(symbol)).Any();

    private static IEnumerable<object> Places(ISymbol symbol) =>
        symbol.Definition().WithInherited().Select(member => member.Locations is [{ IsInSource: true } place, ..] ? place : (object)member.FullName());

    private static SyntaxNode Whole(SyntaxNode name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => Whole(access),
        MemberBindingExpressionSyntax or InvocationExpressionSyntax when name is not InvocationExpressionSyntax => Whole(name.Parent),
        _ => name,
    };

    private IOperation? Declaration(ISymbol symbol) => Syntax(symbol) is { } syntax ? solution.ModelOf(syntax.SyntaxTree)?.GetOperation(syntax) : null;

    private IEnumerable<IOperation> Find(ISymbol member) =>
        from name in solution.Mentions(member.Name).Select(use => use.Node).OfType<SimpleNameSyntax>().Distinct()
        let operation = solution.ModelOf(name.SyntaxTree)!.GetOperation(Whole(name))
        where operation is not null && Names(operation, member)
        select operation;
}
