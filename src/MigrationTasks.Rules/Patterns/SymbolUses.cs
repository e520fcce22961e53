using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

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

        if (access == Access.Create)
        {
            scope.OnOperation<IInvocationOperation>(OnFactory);
        }
        else
        {
            scope.OnNode<SimpleNameSyntax>(OnName);
        }

        if (access == Access.Any)
        {
            scope.OnNode<MemberDeclarationSyntax>(OnOverride);
        }
    }

    private static IEnumerable<string> Spellings(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol space => space.AllTypes().Select(type => type.Name),
        INamedTypeSymbol type => type.GetMembers().Where(member => member.IsStatic).Select(member => member.Name).Concat([type.Name, type.Name.Replace("Attribute", "")]),
        _ => [symbol.Name],
    };

    private void OnName(SimpleNameSyntax name, SourceFile file)
    {
        if (!names.Contains(name.Identifier.ValueText) || name.IsPartOfStructuredTrivia() || name.Ancestors().Any(outer => outer is UsingDirectiveSyntax { Alias: null }) || name.Meaning(file.Model) is not { } symbol)
        {
            return;
        }

        var whole = name.Whole();
        var isImported = whole == name && symbol is { IsStatic: true, ContainingType: not null };
        if (!Covers(symbol) && !(isImported && Covers(symbol.ContainingType!)))
        {
            return;
        }

        var operation = file.Model.GetOperation(symbol is IMethodSymbol && whole.Parent is InvocationExpressionSyntax call ? call : whole);
        if (access == Access.ExactType ? NamesExactType(whole, file.Model) : access.Admits(operation))
        {
            found(new(name, symbol, operation), file);
        }
    }

    private static bool NamesExactType(SyntaxNode type, SemanticModel model) =>
        type.Parent is TypeOfExpressionSyntax || (type.Parent is TypeArgumentListSyntax { Parent: { } generic } && model.GetSymbolInfo(generic).Symbol is IMethodSymbol);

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

    /// <summary>A container makes the class that a registration names.</summary>
    private void OnFactory(IInvocationOperation call, SourceFile file)
    {
        if ((names.Contains(call.TargetMethod.Name) && symbols.Contains(call.TargetMethod))
            || (call is { Arguments.Length: <= 1, Syntax: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: GenericNameSyntax } } }
                && call.TargetMethod.TypeArguments is [.., { TypeKind: TypeKind.Class } made] && Inherits(made)))
        {
            found(new(call.Syntax, call.TargetMethod, call), file);
        }
    }

    private void OnOverride(MemberDeclarationSyntax member, SourceFile file)
    {
        var name = (member as MethodDeclarationSyntax)?.Identifier ?? (member as PropertyDeclarationSyntax)?.Identifier;
        if (name is { } identifier && names.Contains(identifier.ValueText) && (ThrowingMembers.Thrown(member) is null || !member.Modifiers.Any(SyntaxKind.PublicKeyword))
            && file.Model.GetDeclaredSymbol(member)?.WithInherited().Skip(1).FirstOrDefault(symbols.Contains) is { } inherited)
        {
            found(new(member, inherited, null), file);
        }
    }

    private bool Inherits(ITypeSymbol type) => type.WithBases().Any(symbols.Contains);
}
