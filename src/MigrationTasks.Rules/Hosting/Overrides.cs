using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

/// <summary>A declaration of the user's that overrides or implements other members, and so must follow them.</summary>
/// <param name="Signature">As it is written.</param>
/// <param name="Symbol">What it declares.</param>
/// <param name="Inherited">All that it overrides or implements, the nearest first. Never empty.</param>
internal sealed record OverridingMember(SignatureSyntax Signature, ISymbol Symbol, IReadOnlyList<ISymbol> Inherited);

/// <summary>Finds the declarations that must follow when a member of the library changes.</summary>
internal static class Overrides
{
    /// <summary>Calls back for each method, property, indexer and event that overrides or implements one.</summary>
    /// <param name="scope">The rule.</param>
    /// <param name="action">Asks whether one of the inherited members is the rule's concern.</param>
    /// <param name="mayBeNamed">False for a name that is not, which saves binding. Default: any name may be.</param>
    public static void OnOverride(
        this RuleScope scope, Action<OverridingMember, SourceFile> action, Func<string, bool>? mayBeNamed = null)
    {
        scope.OnNode<MemberDeclarationSyntax>(OnDeclaration);
        scope.OnNode<VariableDeclaratorSyntax>(OnDeclaration);

        void OnDeclaration(SyntaxNode declaration, SourceFile file)
        {
            if (SignatureSyntax.Of(declaration) is { } signature
                && mayBeNamed?.Invoke(signature.Name.ValueText) != false
                && Bind(signature, file.Model) is { } member)
            {
                action(member, file);
            }
        }
    }

    private static OverridingMember? Bind(SignatureSyntax signature, SemanticModel model)
    {
        if (signature.Symbol(model) is not { } symbol)
        {
            return null;
        }

        var inherited = symbol.WithInherited().Skip(1).ToList();
        return inherited.Count == 0 ? null : new(signature, symbol, inherited);
    }
}
