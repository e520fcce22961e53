using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Names the variables that rules add to one file. A name hides nothing, and is new to its member.</summary>
internal sealed class FreshNames(SemanticModel model)
{
    private readonly Dictionary<(SyntaxNode Site, string Word), string> given = [];
    private readonly Dictionary<SyntaxNode, HashSet<string>> takenByMember = [];

    /// <summary>For a variable that the statements around it can see, so that no other new one may share it.</summary>
    /// <param name="word">What to call it, in any case.</param>
    /// <param name="site">The code that needs it. Asking again for the same site gives the same name.</param>
    public string Variable(string word, SyntaxNode site)
    {
        if (!given.TryGetValue((site, word), out var name))
        {
            name = Scoped(word, site);
            given[(site, word)] = name;
            TakenAround(site).Add(name);
        }

        return name;
    }

    /// <summary>The same for a variable that holds a collection member's value.</summary>
    public string Variable(ISymbol collection, SyntaxNode site) =>
        Variable(collection.Name.Length > 2 ? collection.Name : "items", site);

    /// <summary>The same for one that replaces a variable, and so may have that one's name.</summary>
    public string InPlaceOf(VariableDeclaratorSyntax replaced, string word) =>
        CamelCase(word) == replaced.Identifier.ValueText ? replaced.Identifier.Text : Variable(word, replaced);

    /// <summary>For a variable that only the new code can see, such as a lambda's parameter.</summary>
    public string Scoped(string word, SyntaxNode site)
    {
        var stem = CamelCase(word);
        var name = stem;
        for (var number = 2; !IsFree(name, site); number++)
        {
            name = stem + number;
        }

        return name;
    }

    private static string CamelCase(string word) => char.ToLowerInvariant(word[0]) + word.Substring(1);

    private bool IsFree(string name, SyntaxNode site) => !TakenAround(site).Contains(name)
        && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None
        && model.LookupSymbols(site.SpanStart, name: name).IsEmpty;

    private HashSet<string> TakenAround(SyntaxNode site)
    {
        var member = site.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var scope = member is null or GlobalStatementSyntax ? site.SyntaxTree.GetRoot() : member;
        if (!takenByMember.TryGetValue(scope, out var taken))
        {
            var identifiers = scope.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
            taken = [.. identifiers.Select(token => token.ValueText)];
            takenByMember[scope] = taken;
        }

        return taken;
    }
}
