using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Reporting;

internal enum Access
{
    Any,
    Read,
    Write,
    Create,
    Implement,
    ExactType,
}

/// <summary>One place that uses a symbol, with the call, member access or <c>new</c> if it is one.</summary>
internal sealed record SymbolUse(SyntaxNode Site, ISymbol Symbol, IOperation? Operation);

/// <summary>Finds the uses of some namespaces, types and members. Only names with the right spelling are bound.</summary>
internal sealed class SymbolUses(SymbolSet symbols, Access access, Action<SymbolUse, SourceFile> found)
{
    private readonly HashSet<string> names = [.. symbols.Symbols.SelectMany(Spellings)];

    public void Register(RuleScope scope)
    {
        if (access == Access.Create || symbols.Symbols.Any(symbol => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor }))
        {
            scope.OnOperation<IObjectCreationOperation>(OnCreation);
        }

        if (access == Access.Implement)
        {
            scope.OnNode<BaseTypeSyntax>(OnBaseType);
        }
        else if (access != Access.Create)
        {
            scope.OnNode<SimpleNameSyntax>(OnName);
        }

        if (access == Access.Any)
        {
            scope.OnNode<MemberDeclarationSyntax>(OnOverride);
        }
    }

    /// <summary>The symbol that a name stands for; for an attribute, its class.</summary>
    public static ISymbol? SymbolOf(SimpleNameSyntax name, SemanticModel model)
    {
        var info = model.GetSymbolInfo(name);
        var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
        return symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
    }

    private static IEnumerable<string> Spellings(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol space => space.AllTypes().SelectMany(Spellings),
        INamedTypeSymbol type => type.GetMembers().Where(member => member.IsStatic).Select(member => member.Name).Concat([type.Name, type.Name.Replace("Attribute", "")]),
        _ => [symbol.Name],
    };

    private void OnName(SimpleNameSyntax name, SourceFile file)
    {
        if (!names.Contains(name.Identifier.ValueText) || name.IsPartOfStructuredTrivia() || SymbolOf(name, file.Model) is not { } symbol)
        {
            return;
        }

        var whole = name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name || (name.Parent as QualifiedNameSyntax)?.Right == name ? name.Parent! : name;
        var isImported = whole == name && symbol is { IsStatic: true, ContainingType: not null };
        if (!Covers(symbol) && !(isImported && Covers(symbol.ContainingType!)))
        {
            return;
        }

        var operation = file.Model.GetOperation(symbol is IMethodSymbol && whole.Parent is InvocationExpressionSyntax call ? call : whole);
        var fits = access switch
        {
            Access.Read => operation?.Assignment() is not ISimpleAssignmentOperation,
            Access.Write => operation?.IsWritten() == true,
            Access.ExactType => whole.Parent is TypeOfExpressionSyntax || (whole.Parent is TypeArgumentListSyntax { Parent: { } generic } && file.Model.GetSymbolInfo(generic).Symbol is IMethodSymbol),
            _ => true,
        };
        if (fits)
        {
            found(new(name, symbol, operation), file);
        }
    }

    private bool Covers(ISymbol symbol) => symbol is not INamespaceSymbol && (symbols.Contains(symbol)
        || (symbol is INamedTypeSymbol && symbols.Symbols.Any(outer => outer is INamespaceOrTypeSymbol && symbol.FullName().StartsWith(outer.FullName() + ".", StringComparison.Ordinal))
            && symbol.DeclaringSyntaxReferences.IsEmpty));

    private void OnCreation(IObjectCreationOperation creation, SourceFile file)
    {
        if (creation.Constructor is { } constructor && (symbols.Contains(constructor) || (access == Access.Create && Inherits(constructor.ContainingType))))
        {
            found(new(creation.Syntax, constructor, creation), file);
        }
    }

    private void OnBaseType(BaseTypeSyntax node, SourceFile file)
    {
        if (node.Parent?.Parent is not InterfaceDeclarationSyntax && file.Model.GetTypeInfo(node.Type).Type is { TypeKind: TypeKind.Interface } contract && Inherits(contract))
        {
            found(new(node, contract, null), file);
        }
    }

    private void OnOverride(MemberDeclarationSyntax member, SourceFile file)
    {
        var name = (member as MethodDeclarationSyntax)?.Identifier ?? (member as PropertyDeclarationSyntax)?.Identifier;
        if (name is { } identifier && names.Contains(identifier.ValueText)
            && file.Model.GetDeclaredSymbol(member)?.WithInherited().Skip(1).FirstOrDefault(symbols.Contains) is { } inherited)
        {
            found(new(member, inherited, null), file);
        }
    }

    private bool Inherits(ITypeSymbol type) => type.WithBases().Any(symbols.Contains);
}
