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
    private const string Part = @"(?<part>\w+(<[\w,]*>)?)";

    private static readonly Regex Form = new($@"^{Part}(\.{Part})*(\((?<parameters>.*)\))?$");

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
            throw new FormatException($"'{text}' is not a symbol's name. "
                + "Write it as Namespace.Type, Namespace.Type.Member or Namespace.Type.Method(string, int).");
        }

        this.text = text;
        Location = location;
        parts = [.. match.Groups["part"].Captures.Cast<Capture>().Select(capture => capture.Value)];
        parameters = match.Groups["parameters"] is { Success: true } list ? list.Value : null;
    }

    public FileLocation Location { get; }

    /// <summary>The last part, without type arguments.</summary>
    public string Name => WithoutTypeArguments(parts[parts.Length - 1]);

    /// <summary>Empty if the compilation lacks it.</summary>
    public IReadOnlyList<ISymbol> Resolve(Compilation compilation) =>
        [.. Walk(compilation, parts.Length).Where(HasParameters)];

    /// <summary>The type or namespace that should hold it; empty if the compilation lacks that too.</summary>
    public IReadOnlyList<ISymbol> ResolveContainer(Compilation compilation) => Walk(compilation, parts.Length - 1);

    public override string ToString() => text;

    private static string WithoutTypeArguments(string part) => part.Split('<')[0];

    private static IEnumerable<ISymbol> Members(INamespaceOrTypeSymbol container, string part)
    {
        var name = WithoutTypeArguments(part);
        if (name == "new")
        {
            return container.GetMembers(WellKnownMemberNames.InstanceConstructorName);
        }

        var members = container is ITypeSymbol type ? NearestMembers(type, name) : container.GetMembers(name);
        if (name == part)
        {
            return members;
        }

        var arity = part.Split(',').Length;
        return members.Where(member => member.Arity() == arity);
    }

    /// <summary>Those of the type itself, else of the first base type that has any.</summary>
    private static IEnumerable<ISymbol> NearestMembers(ITypeSymbol type, string name) => type.WithBases()
        .Select(owner => owner.GetMembers(name).AsEnumerable())
        .FirstOrDefault(members => members.Any()) ?? [];

    private static string ParameterTypes(IMethodSymbol method)
    {
        var types = method.Parameters.Select(parameter => parameter.Type.ToDisplayString(ShortTypes));
        return string.Join(",", types).Replace(" ", "");
    }

    private List<ISymbol> Walk(Compilation compilation, int depth)
    {
        List<ISymbol> found = [compilation.GlobalNamespace];
        foreach (var part in parts.Take(depth))
        {
            found = [.. found.OfType<INamespaceOrTypeSymbol>().SelectMany(container => Members(container, part))];
        }

        return found;
    }

    private bool HasParameters(ISymbol symbol) =>
        parameters is null || (symbol is IMethodSymbol method && ParameterTypes(method) == parameters);
}

/// <summary>A symbol that is looked up in the new library.</summary>
internal sealed class NewSymbolName(string text, FileLocation location) : SymbolName(text, location);
