using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Tells the files that cannot touch a library, so that they need not be bound. Code gets hold of a library's value
/// only through a name: of one of its types, or of a member whose signature leads to one. A file with no such word is
/// skipped.
/// </summary>
internal sealed partial class LibraryReach
{
    private readonly HashSet<string> words = [];
    private readonly bool reachesEveryFile;

    public LibraryReach(Recipe recipe, Compilation old)
    {
        var api = new ApiDifference(recipe, renames: [], old, old);
        var globals = GlobalUsings(old);
        var namedByRecipe = recipe.Symbols.SelectMany(name => name.Resolve(old));
        var aliases = globals.Select(directive => directive.Alias?.Name.Identifier.ValueText).OfType<string>();

        AddLibraryNames(api, globals);
        words.UnionWith(namedByRecipe.Where(symbol => !api.IsOld(symbol)).Select(symbol => symbol.Name));
        words.UnionWith(LibraryCarriers.Names(api, old));
        words.UnionWith(aliases);
        reachesEveryFile = globals.Exists(ImportsLibraryMembers);
    }

    public bool MayTouch(SyntaxTree tree) => reachesEveryFile || IsMentionedIn(tree.ToString());

    public bool IsMentionedIn(string code)
    {
        foreach (var word in Word().EnumerateMatches(code))
        {
            if (words.Contains(code.Substring(word.Index, word.Length)))
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private static List<UsingDirectiveSyntax> GlobalUsings(Compilation compilation) =>
    [
        .. compilation.SyntaxTrees
            .SelectMany(tree => tree.GetCompilationUnitRoot().Usings)
            .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword)),
    ];

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private void AddLibraryNames(ApiDifference api, List<UsingDirectiveSyntax> globals)
    {
        // The global namespace has an empty name, and needs no import.
        HashSet<string> imported = ["", .. globals.Select(global => global.NamespaceOrType.GetLastToken().ValueText)];
        var types = api.OldAssemblies.SelectMany(assembly => assembly.GlobalNamespace.AllTypes());
        foreach (var type in types.Where(IsPublic))
        {
            words.Add(type.Name);
            words.Add(type.ContainingNamespace.Name);

            // Under a global using, extensions need neither their type's name nor their namespace's.
            if (imported.Contains(type.ContainingNamespace.Name) && type.MightContainExtensionMethods)
            {
                words.UnionWith(type.GetMembers().Where(IsPublic).Select(member => member.Name));
            }

            if (type.Name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
            {
                words.Add(type.Name[..^nameof(Attribute).Length]);
            }
        }
    }

    private bool ImportsLibraryMembers(UsingDirectiveSyntax directive) =>
        directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword) && IsMentionedIn(directive.ToString());
}
