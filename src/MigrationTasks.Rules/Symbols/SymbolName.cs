using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Symbols;

/// <summary>
/// A namespace, type or member of the old library as a recipe writes it: <c>Ns.Type</c>, <c>Ns.Type&lt;T&gt;</c>,
/// <c>Ns.Type.Member</c> (all overloads), <c>Ns.Type.Method(string, List&lt;int&gt;)</c> or <c>Ns.Type.new(int)</c>.
/// </summary>
internal class SymbolName
{
    private static readonly Regex Form = new(@"^(?<part>\w+(<[\w,]*>)?)(\.(?<part>\w+(<[\w,]*>)?))*(\((?<parameters>.*)\))?$");

    private static readonly SymbolDisplayFormat ShortTypes = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private readonly string text;
    private readonly string[] parts;
    private readonly string? parameters;

    /// <exception cref="FormatException">The text is no symbol's name.</exception>
    public SymbolName(string text, FileLocation location)
    {
        var match = Form.Match(text.Replace(" ", ""));
        if (!match.Success)
        {
            throw new FormatException($"'{text}' is not a symbol's name. Write it as Namespace.Type, Namespace.Type.Member or Namespace.Type.Method(string, int).");
        }

        this.text = text;
        Location = location;
        parts = [.. match.Groups["part"].Captures.Cast<Capture>().Select(capture => capture.Value)];
        parameters = match.Groups["parameters"] is { Success: true } list ? list.Value : null;
    }

    public FileLocation Location { get; }

    /// <summary>The last part, without type arguments.</summary>
    public string Name => parts[parts.Length - 1].Split('<')[0];

    /// <summary>Empty if the compilation lacks it.</summary>
    public IReadOnlyList<ISymbol> Resolve(Compilation compilation) => [.. Walk(compilation, parts.Length).Where(HasParameters)];

    /// <summary>The type or namespace that should hold it; empty if the compilation lacks that too.</summary>
    public IReadOnlyList<ISymbol> ResolveContainer(Compilation compilation) => Walk(compilation, parts.Length - 1);

    public override string ToString() => text;

    private List<ISymbol> Walk(Compilation compilation, int depth)
    {
        List<ISymbol> found = [compilation.GlobalNamespace];
        foreach (var part in parts.Take(depth))
        {
            found = [.. found.OfType<INamespaceOrTypeSymbol>().SelectMany(container => Members(container, part))];
        }

        return found;
    }

    private static IEnumerable<ISymbol> Members(INamespaceOrTypeSymbol container, string part)
    {
        var name = part.Split('<')[0];
        if (name == "new")
        {
            return container.GetMembers(WellKnownMemberNames.InstanceConstructorName);
        }

        var members = container is ITypeSymbol type
            ? type.WithBases().Select(owner => owner.GetMembers(name)).Where(own => own.Length > 0).Take(1).SelectMany(own => own)
            : container.GetMembers(name);
        return name == part ? members : members.Where(member => member.Arity() == part.Count(c => c == ',') + 1);
    }

    private bool HasParameters(ISymbol symbol) => parameters is null || (symbol is IMethodSymbol method
        && string.Join(",", method.Parameters.Select(parameter => parameter.Type.ToDisplayString(ShortTypes))).Replace(" ", "") == parameters);
}

/// <summary>A symbol that is looked up in the new library.</summary>
internal sealed class NewSymbolName(string text, FileLocation location) : SymbolName(text, location);
