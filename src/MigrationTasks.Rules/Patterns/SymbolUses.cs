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

/// <summary>Finds the uses of some namespaces, types and members. Only names that are spelt so are bound.</summary>
internal sealed class SymbolUses(SymbolSet symbols, Access access, Action<SymbolUse, SourceFile> found)
{
    private readonly HashSet<string> names = [.. symbols.Symbols.SelectMany(Spellings)];

    public void Register(RuleScope scope)
    {
        var namesConstructor = symbols.Symbols.Any(named => named.Name == WellKnownMemberNames.InstanceConstructorName);
        if (access == Access.Create || namesConstructor)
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

        if (access == Access.ExactType)
        {
            scope.OnOperation<IInvocationOperation>(OnGetType);
        }

        if (access == Access.Any)
        {
            scope.OnOverride(OnOverride, names.Contains);
        }
    }

    private static IEnumerable<string> Spellings(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol space => space.AllTypes().Select(type => type.Name),
        INamedTypeSymbol type => [.. StaticMemberNames(type), type.Name, type.Name.Replace(nameof(Attribute), "")],
        _ => [symbol.Name],
    };

    /// <summary>Under a <c>using static</c>, these are all that is written of the type.</summary>
    private static IEnumerable<string> StaticMemberNames(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member.IsStatic).Select(member => member.Name);

    private static bool IsInCode(SimpleNameSyntax name) =>
        !name.IsPartOfStructuredTrivia() && !name.Ancestors().Any(node => node is UsingDirectiveSyntax { Alias: null });

    private static bool NamesExactType(SyntaxNode type, SemanticModel model) => type.Parent switch
    {
        TypeOfExpressionSyntax => true,
        TypeArgumentListSyntax { Parent: { } generic } => model.GetSymbolInfo(generic).Symbol is IMethodSymbol,
        _ => false,
    };

    private void OnName(SimpleNameSyntax name, SourceFile file)
    {
        if (!names.Contains(name.Identifier.ValueText) || !IsInCode(name) || name.Meaning(file.Model) is not { } symbol)
        {
            return;
        }

        var whole = name.Whole();
        var isImported = whole == name && symbol is { IsStatic: true, ContainingType: not null };
        if (!Covers(symbol) && !(isImported && Covers(symbol.ContainingType!)))
        {
            return;
        }

        var isCalled = symbol is IMethodSymbol && whole.Parent is InvocationExpressionSyntax;
        var operation = file.Model.GetOperation(isCalled ? whole.Parent! : whole);
        if (access == Access.ExactType ? NamesExactType(whole, file.Model) : access.Admits(operation))
        {
            found(new(name, symbol, operation), file);
        }
    }

    private bool Covers(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol => false,
        _ when symbols.Contains(symbol) => true,
        INamedTypeSymbol { DeclaringSyntaxReferences.IsEmpty: true } => IsInNamedContainer(symbol),
        _ => false,
    };

    private bool IsInNamedContainer(ISymbol type) => symbols.Symbols.OfType<INamespaceOrTypeSymbol>()
        .Any(container => type.FullName().StartsWith(container.FullName() + ".", StringComparison.Ordinal));

    private void OnCreation(IObjectCreationOperation creation, SourceFile file)
    {
        if (creation.Constructor is not { } constructor)
        {
            return;
        }

        if (symbols.Contains(constructor) || (access == Access.Create && Inherits(constructor.ContainingType)))
        {
            found(new(creation.Syntax, constructor, creation), file);
        }
    }

    private void OnGetType(IInvocationOperation call, SourceFile file)
    {
        var isGetType = call.TargetMethod is { Name: nameof(GetType), DeclaringSyntaxReferences.IsEmpty: true };
        if (isGetType && call.Instance?.Type is { } type && symbols.Contains(type))
        {
            found(new(call.Syntax, type, call), file);
        }
    }

    private void OnFactory(IInvocationOperation call, SourceFile file)
    {
        var isNamed = names.Contains(call.TargetMethod.Name) && symbols.Contains(call.TargetMethod);
        if (isNamed || IsRegistration(call))
        {
            found(new(call.Syntax, call.TargetMethod, call), file);
        }
    }

    /// <summary>A container makes the class that <c>services.Add&lt;T&gt;()</c> names.</summary>
    private bool IsRegistration(IInvocationOperation call)
    {
        var callee = (call.Syntax as InvocationExpressionSyntax)?.Expression;
        return callee is MemberAccessExpressionSyntax { Name: GenericNameSyntax }
            && call.Arguments.Length <= 1
            && call.TargetMethod.TypeArguments is [.., { TypeKind: TypeKind.Class } made]
            && Inherits(made);
    }

    private void OnOverride(OverridingMember member, SourceFile file)
    {
        var declaration = member.Signature.Declaration;
        if (!IsStubOfAFake(declaration) && member.Inherited.FirstOrDefault(symbols.Contains) is { } inherited)
        {
            found(new(declaration, inherited, null), file);
        }
    }

    private static bool IsStubOfAFake(MemberDeclarationSyntax member) =>
        ThrowingMembers.Thrown(member) is not null && member.Modifiers.Any(SyntaxKind.PublicKeyword);

    private bool Inherits(ITypeSymbol type) => type.WithBases().Any(symbols.Contains);
}
