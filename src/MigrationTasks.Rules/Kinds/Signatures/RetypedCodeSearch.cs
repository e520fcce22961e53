using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>
/// Spreads a family's interfaces from the library's members to what is declared beside their uses, and from there to
/// every use. It goes in both directions, because a <c>List&lt;T&gt;</c> must match on both sides.
/// </summary>
internal sealed class RetypedCodeSearch(ClassFamily family, RetypedMembers members, SolutionIndex solution)
{
    private readonly ReferenceSearch references = new(solution);
    private readonly HashSet<SymbolIdentity> followed = [];
    private readonly Queue<Mention> pending = new();

    /// <summary>Once for each project that compiles it, as a name in it may mean something else in each.</summary>
    private readonly HashSet<Mention> reached = [];

    public RetypedCode Run()
    {
        foreach (var mention in members.Names.SelectMany(solution.Mentions).Where(MustFollowLibrary))
        {
            Reach(mention);
        }

        var isComplete = true;
        while (isComplete && pending.Count > 0)
        {
            isComplete = TrySpreadFrom(pending.Dequeue());
        }

        return new(members, new HashSet<CodeUnit>(reached.Select(unit => CodeUnit.Of(unit.Node))), isComplete);
    }

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax;

    /// <summary>The unit that declares the function which a statement is in.</summary>
    private static SyntaxNode FunctionOf(SyntaxNode statement) =>
        CodeUnit.Around(statement.Ancestors().First(IsFunction));

    /// <summary>An override must follow any change of a signature; a use only some.</summary>
    private bool MustFollowLibrary(Mention mention)
    {
        var meant = mention.Symbol()?.Definition().WithInherited() ?? [];
        var isUse = mention.Node is SimpleNameSyntax;
        return isUse ? meant.Any(members.Spreads) : meant.Any(members.Contains);
    }

    private void Reach(Mention mention)
    {
        var unit = mention with { Node = CodeUnit.Around(mention.Node) };
        if (reached.Add(unit))
        {
            pending.Enqueue(unit);
        }
    }

    /// <returns>False if a value goes where names cannot follow it.</returns>
    private bool TrySpreadFrom(Mention unit)
    {
        var symbols = CodeUnit.Parts(unit.Node).Select(node => new Mention(node, unit.Model).Symbol());
        foreach (var symbol in symbols.OfType<ISymbol>())
        {
            if (IsKeptByType(symbol) || IsUsedWithoutName(symbol))
            {
                return false;
            }

            if (Carries(symbol) && !followed.IsSupersetOf(symbol.SourceIdentities()))
            {
                followed.UnionWith(symbol.SourceIdentities());
                Follow(symbol);
            }
        }

        foreach (var node in JoinedWith(unit.Node, unit.Model))
        {
            Reach(new(node, unit.Model));
        }

        return true;
    }

    private void Follow(ISymbol symbol)
    {
        foreach (var mention in references.DeclarationsAndUses(symbol))
        {
            Reach(mention);
        }

        // The "value" of a setter has the type of its property.
        if (symbol is IParameterSymbol { IsImplicitlyDeclared: true, ContainingSymbol: IMethodSymbol accessor }
            && accessor.AssociatedSymbol is { } property)
        {
            Follow(property);
        }
    }

    /// <summary>Joins a function with the statements in it that return the value, or take it from a setter.</summary>
    private IEnumerable<SyntaxNode> JoinedWith(SyntaxNode unit, SemanticModel model)
    {
        if (ReturnsValue(unit, model))
        {
            yield return FunctionOf(unit);
        }

        foreach (var node in unit.DescendantNodes(inner => inner == unit || inner is not MemberDeclarationSyntax))
        {
            var isOwnResult = ReturnsValue(node, model) && FunctionOf(node) == unit;
            if (isOwnResult || (unit is BasePropertyDeclarationSyntax && IsSetValue(node, model)))
            {
                yield return node;
            }
        }
    }

    private bool ReturnsValue(SyntaxNode node, SemanticModel model)
    {
        var value = (node as ReturnStatementSyntax)?.Expression ?? (node as YieldStatementSyntax)?.Expression;
        return value is not null && family.IsIn(model.GetTypeInfo(value).ConvertedType);
    }

    private bool IsSetValue(SyntaxNode node, SemanticModel model) =>
        node is IdentifierNameSyntax { Identifier.ValueText: "value" } && family.IsIn(model.GetTypeInfo(node).Type);

    /// <summary>Whether a value of one of the classes can pass through the symbol.</summary>
    private bool Carries(ISymbol symbol)
    {
        if (symbol is not INamedTypeSymbol type)
        {
            return family.IsInSignature(symbol.Definition())
                || (symbol.ValueType() is INamedTypeSymbol held && InheritsFromContainer(held));
        }

        return InheritsFromContainer(type)
            || (type.DelegateInvokeMethod is { } invoke && family.IsInSignature(invoke.OriginalDefinition));
    }

    /// <summary>Whether it is a type of the user's that inherits from, say, a <c>Cache&lt;Table&gt;</c>.</summary>
    private bool InheritsFromContainer(INamedTypeSymbol type)
    {
        if (type.DeclaringSyntaxReferences.IsEmpty)
        {
            return false;
        }

        var inherited = type.AllInterfaces.Concat(type.WithBases().Skip(1).OfType<INamedTypeSymbol>());
        return inherited.Any(container => container.TypeArguments.Any(family.IsIn));
    }

    /// <summary>As in <c>services.AddSingleton(_ => table)</c>: the type goes in, and none of it comes out.</summary>
    private bool IsKeptByType(ISymbol symbol) =>
        symbol is IMethodSymbol { IsStatic: false, ReceiverType: { } receiver } method
        && method.TypeArguments.Any(family.IsIn)
        && !family.IsIn(receiver)
        && !family.IsIn(method.ReturnType);

    private bool IsUsedWithoutName(ISymbol symbol)
    {
        var isCalledImplicitly = symbol is IPropertySymbol { IsIndexer: true }
            or IMethodSymbol { Name: "GetEnumerator" or "GetAsyncEnumerator" or "Deconstruct" };
        return isCalledImplicitly && !symbol.DeclaringSyntaxReferences.IsEmpty && Carries(symbol);
    }
}
