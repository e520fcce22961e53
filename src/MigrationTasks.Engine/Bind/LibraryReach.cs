using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Tells the files that cannot touch a library, so that they need not be bound. Code gets hold of a library's value only
/// through a name: of one of its types, or of a member whose signature leads to one. A file with no such word is skipped.
/// </summary>
internal sealed partial class LibraryReach
{
    /// <summary>Members that code calls without naming them.</summary>
    private static readonly HashSet<string> Unnamed = ["GetEnumerator", "GetAsyncEnumerator", "Current", "GetAwaiter", "GetResult", "Deconstruct", "Add", "Select"];

    private readonly ApiDifference api;
    private readonly HashSet<string> words = [];
    private readonly HashSet<ISymbol> carriers = new(SymbolEqualityComparer.Default);
    private readonly bool reachesEveryFile;

    public LibraryReach(Recipe recipe, Compilation old)
    {
        api = new(recipe, renames: [], old, old);
        var globals = old.SyntaxTrees.SelectMany(tree => ((CompilationUnitSyntax)tree.GetRoot()).Usings).Where(directive => directive.GlobalKeyword.RawKind != 0).ToList();
        var imported = globals.Select(directive => directive.NamespaceOrType.GetLastToken().ValueText).Append("").ToHashSet();
        foreach (var type in api.OldAssemblies.SelectMany(assembly => assembly.GlobalNamespace.AllTypes()).Where(type => type.DeclaredAccessibility == Accessibility.Public))
        {
            words.UnionWith([type.Name, type.ContainingNamespace.Name, .. imported.Contains(type.ContainingNamespace.Name) ? Extensions(type) : []]);
            if (type.Name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
            {
                words.Add(type.Name[..^nameof(Attribute).Length]);
            }
        }

        words.UnionWith(recipe.Symbols.SelectMany(name => name.Resolve(old)).Where(symbol => !api.IsOld(symbol)).Select(symbol => symbol.Name));
        var users = old.SourceModule.ReferencedAssemblySymbols.Where(UsesLibrary).Append(old.Assembly)
            .SelectMany(assembly => assembly.GlobalNamespace.AllTypes()).ToList();
        for (var known = -1; known != carriers.Count;)
        {
            known = carriers.Count;
            users.ForEach(Follow);
        }

        words.UnionWith(globals.Select(directive => directive.Alias?.Name.Identifier.ValueText).OfType<string>());
        reachesEveryFile = globals.Exists(directive => directive.StaticKeyword.RawKind != 0 && IsMentionedIn(directive.ToString()));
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

    /// <summary>Under a global using, these need neither their type's name nor their namespace's.</summary>
    private static IEnumerable<string> Extensions(INamedTypeSymbol type) => type.MightContainExtensionMethods
        ? type.GetMembers().Where(member => member.DeclaredAccessibility == Accessibility.Public).Select(member => member.Name)
        : [];

    private bool UsesLibrary(IAssemblySymbol assembly) => !IsLibrary(assembly)
        && (assembly.Locations.Any(location => location.IsInSource) || assembly.Modules.Any(module => module.ReferencedAssemblySymbols.Any(IsLibrary)));

    private bool IsLibrary(IAssemblySymbol assembly) => api.OldAssemblies.Any(assembly.Is);

    private void Follow(INamedTypeSymbol type)
    {
        var carries = Leads(type.BaseType) || type.Interfaces.Any(Leads) || Constrains(type.TypeParameters);
        foreach (var member in type.GetMembers())
        {
            if (Leads(member.ValueType()) || member.Parameters().Any(parameter => Leads(parameter.Type)) || (member is IMethodSymbol method && Constrains(method.TypeParameters)))
            {
                words.Add(member.Name);
                carries |= type.TypeKind == TypeKind.Delegate || Unnamed.Contains(member.Name) || member is IPropertySymbol { IsIndexer: true }
                    or IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.Conversion or MethodKind.UserDefinedOperator };
            }
        }

        if (carries)
        {
            carriers.Add(type);
            words.Add(type.Name);
        }
    }

    private bool Constrains(IEnumerable<ITypeParameterSymbol> parameters) => parameters.Any(parameter => parameter.ConstraintTypes.Any(Leads));

    private bool Leads(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => Leads(array.ElementType),
        INamedTypeSymbol named => api.IsOld(named) || carriers.Contains(named.OriginalDefinition) || named.TypeArguments.Any(Leads)
            || (named.ContainingType?.TypeArguments.Any(Leads) ?? false),
        _ => false,
    };
}
