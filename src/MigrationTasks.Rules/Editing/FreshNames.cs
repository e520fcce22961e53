using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class FreshNames
{
    /// <summary>A name for a new variable that hides nothing, and that the member does not use.</summary>
    /// <param name="word">What to call it, in any case.</param>
    /// <param name="site">Where it is declared.</param>
    /// <param name="model">The file.</param>
    /// <param name="isRival">Tells the sites that also get a variable, so that each gets its own.</param>
    public static string For(string word, SyntaxNode site, SemanticModel model, Func<SyntaxNode, bool>? isRival = null)
    {
        var member = site.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration and not GlobalStatementSyntax ? declaration : site.SyntaxTree.GetRoot();
        var taken = new HashSet<string>(member.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText));
        var stem = char.ToLowerInvariant(word[0]) + word.Substring(1);
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : stem + number)
            .Where(name => !taken.Contains(name) && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && model.LookupSymbols(site.SpanStart, name: name).IsEmpty)
            .ElementAt(isRival is null ? 0 : member.DescendantNodes().TakeWhile(node => node != site).Count(isRival));
    }
}
