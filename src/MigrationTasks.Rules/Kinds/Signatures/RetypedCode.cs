using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>
/// The statements and signatures of the solution that a retyped value reaches. It spreads from the library's members to what
/// is declared beside them, and from there to every use, in both directions: a <c>List&lt;T&gt;</c> must match on both sides.
/// </summary>
internal sealed class RetypedCode
{
    private readonly SolutionIndex source;
    private readonly HashSet<(string Path, int Start, int Kind)> reached = [];
    private readonly Queue<(SyntaxNode Unit, SemanticModel Model)> pending = new();
    private readonly Lazy<RetypedMembers> members;
    private readonly Lazy<bool> reachesAll;

    public RetypedCode(ClassFamily family, IReadOnlyList<INamedTypeSymbol> libraryTypes, RuleContext context)
    {
        Family = family;
        source = context.Solution.Seeing(family.Root);
        members = new(() => new(family, libraryTypes, context.Api));
        reachesAll = new(Spread);
    }

    public ClassFamily Family { get; }

    public bool Contains(SyntaxNode node) => reachesAll.Value || reached.Contains(Key(UnitOf(node)));

    /// <summary>Whether the type or signature of a symbol changes, be it the library's or the user's.</summary>
    public bool Contains(ISymbol symbol) => members.Value.Contains(symbol) || symbol.DeclaringSyntaxReferences.Any(declaration => Contains(declaration.GetSyntax()));

    private static SyntaxNode UnitOf(SyntaxNode node) => node.FirstAncestorOrSelf<SyntaxNode>(IsUnit) ?? node;

    private static bool IsUnit(SyntaxNode node) => node is (StatementSyntax and not BlockSyntax) or MemberDeclarationSyntax;

    private static (string, int, int) Key(SyntaxNode node) => (node.SyntaxTree.FilePath, node.SpanStart, node.RawKind);

    private static ISymbol? SymbolAt(SyntaxNode node, SemanticModel model) => node switch
    {
        SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ElementAccessExpressionSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax => model.GetSymbolInfo(node).Symbol,
        _ => node is ExpressionSyntax ? null : model.GetDeclaredSymbol(node),
    };

    /// <summary>The same in every project that sees the symbol.</summary>
    private static IEnumerable<(string?, int)> Places(ISymbol? symbol) => (symbol?.Definition().WithInherited() ?? [])
        .SelectMany(member => member.Locations).Where(location => location.IsInSource).Select(location => (location.SourceTree?.FilePath, location.SourceSpan.Start));

    /// <returns>Whether a value goes where names cannot follow it, so that any mention of the class may be what receives it.</returns>
    private bool Spread()
    {
        foreach (var (node, model) in members.Value.Names.SelectMany(source.Mentions))
        {
            var meant = SymbolAt(node, model)?.Definition().WithInherited() ?? [];
            if (meant.Any(node is SimpleNameSyntax ? members.Value.Spreads : members.Value.Contains))
            {
                Reach(node, model);
            }
        }

        var followed = new HashSet<(string?, int)>();
        while (pending.Count > 0)
        {
            var (unit, model) = pending.Dequeue();
            foreach (var node in unit.DescendantNodesAndSelf(inner => inner == unit || !IsUnit(inner)))
            {
                var symbol = SymbolAt(node, model);
                if (symbol is not null && (IsKeptByType(symbol) || IsUsedWithoutName(symbol)))
                {
                    return true;
                }

                if (symbol is not null && Carries(symbol) && Places(symbol).Where(followed.Add).ToList().Count > 0)
                {
                    Follow(symbol);
                }
            }

            FollowReturns(unit, model);
        }

        return false;
    }

    private void Reach(SyntaxNode node, SemanticModel? model)
    {
        var unit = UnitOf(node);
        if (model is not null && reached.Add(Key(unit)))
        {
            pending.Enqueue((unit, model));
        }
    }

    /// <summary>A class of the user's carries it too if it inherits from, say, a <c>Cache&lt;Table&gt;</c>.</summary>
    private bool Carries(ISymbol symbol) => symbol is INamedTypeSymbol type ? Inherits(type) || (type.DelegateInvokeMethod is { } invoke && Family.IsInSignature(invoke.OriginalDefinition))
        : Family.IsInSignature(symbol.Definition()) || (symbol.ValueType() is INamedTypeSymbol held && Inherits(held));

    private bool Inherits(INamedTypeSymbol type) => !type.DeclaringSyntaxReferences.IsEmpty
        && type.AllInterfaces.Concat(type.WithBases().Skip(1)).Any(inherited => inherited is INamedTypeSymbol named && named.TypeArguments.Any(Family.IsIn));

    /// <summary>Reaches a symbol's declarations, its overrides and its uses.</summary>
    private void Follow(ISymbol symbol)
    {
        var declarations = symbol.Definition().WithInherited().SelectMany(member => member.DeclaringSyntaxReferences).ToList();
        declarations.ForEach(declaration => Reach(declaration.GetSyntax(), source.ModelOf(declaration.SyntaxTree)));
        if (symbol is IParameterSymbol { IsImplicitlyDeclared: true, ContainingSymbol: IMethodSymbol { AssociatedSymbol: { } property } })
        {
            Follow(property);
        }

        var places = Places(symbol).ToList();
        var isConstructor = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };
        var name = isConstructor ? symbol.ContainingType.Name : symbol.Name.Substring(symbol.Name.LastIndexOf('.') + 1);
        var uses = symbol is ILocalSymbol or IRangeVariableSymbol && declarations is [{ SyntaxTree: var tree }] && source.ModelOf(tree) is { } own
            ? SolutionIndex.Mentions(name, tree).Select(node => new Mention(node, own))
            : source.Mentions(name);
        foreach (var (node, model) in uses)
        {
            var use = isConstructor ? node.FirstAncestorOrSelf<SyntaxNode>(outer => outer is not NameSyntax)! : node;
            if (Places(SymbolAt(use, model)).Intersect(places).Any())
            {
                Reach(node, model);
            }
        }
    }

    /// <summary>Joins a function with the statements in it that return the value, or that take it from a setter.</summary>
    private void FollowReturns(SyntaxNode unit, SemanticModel model)
    {
        bool Returns(SyntaxNode statement) => ((statement as ReturnStatementSyntax)?.Expression ?? (statement as YieldStatementSyntax)?.Expression) is { } value
            && Family.IsIn(model.GetTypeInfo(value).ConvertedType);

        SyntaxNode Function(SyntaxNode statement) =>
            UnitOf(statement.Parent!.FirstAncestorOrSelf<SyntaxNode>(outer => outer is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax)!);

        if (Returns(unit))
        {
            Reach(Function(unit), model);
        }

        foreach (var statement in unit.DescendantNodes(inner => inner == unit || inner is not MemberDeclarationSyntax))
        {
            if ((statement is StatementSyntax && Returns(statement) && Function(statement) == unit)
                || (unit is BasePropertyDeclarationSyntax && statement is IdentifierNameSyntax { Identifier.ValueText: "value" } && Family.IsIn(model.GetTypeInfo(statement).Type)))
            {
                Reach(statement, model);
            }
        }
    }

    /// <summary>Whether it is a call such as <c>services.AddSingleton(_ => table)</c>: the type goes in, and nothing of it comes out.</summary>
    private bool IsKeptByType(ISymbol symbol) => symbol is IMethodSymbol { IsStatic: false, ReceiverType: { } receiver } method
        && method.TypeArguments.Any(Family.IsIn) && !Family.IsIn(receiver) && !Family.IsIn(method.ReturnType);

    private bool IsUsedWithoutName(ISymbol symbol) => !symbol.DeclaringSyntaxReferences.IsEmpty && Carries(symbol)
        && symbol is IPropertySymbol { IsIndexer: true } or IMethodSymbol { Name: "GetEnumerator" or "GetAsyncEnumerator" or "Deconstruct" };
}
