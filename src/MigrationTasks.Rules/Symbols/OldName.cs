using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Symbols;

/// <summary>
/// What a rename starts from: one symbol's full name, or a pattern such as <c>*Result</c>, <c>Get*()</c> or
/// <c>Acme.*.*Utc</c>, where the part before the last dot limits the namespace or type that declares it.
/// </summary>
internal sealed class OldName
{
    private static readonly Regex Pattern = new(@"^((?<container>[\w.*]+)\.)?(?<name>[\w*]+)(?<call>\(\))?$");

    private readonly string text;
    private readonly Wildcard? container;
    private readonly bool isCall;

    /// <exception cref="FormatException">The text is neither.</exception>
    public OldName(string text, FileLocation location)
    {
        this.text = text;
        if (text.Contains('.') && !text.Contains('*'))
        {
            Symbol = new(text, location);
            Name = new(Symbol.Name);
            return;
        }

        var match = Pattern.Match(text);
        if (!match.Success)
        {
            throw new FormatException(
                $"'{text}' is not a name or a pattern. Write it as Namespace.Type, *Result or Get*().");
        }

        Name = new(match.Groups["name"].Value);
        container = match.Groups["container"] is { Success: true } outer ? new(outer.Value) : null;
        isCall = match.Groups["call"].Success;
    }

    /// <summary>Null for a pattern.</summary>
    public SymbolName? Symbol { get; }

    /// <summary>The last part.</summary>
    public Wildcard Name { get; }

    public bool IsFullName => Symbol is not null;

    public bool Matches(ISymbol symbol, Compilation old)
    {
        if (!Name.Matches(symbol.Name))
        {
            return false;
        }

        if (Symbol is not null)
        {
            return new SymbolSet([Symbol], old).Contains(symbol);
        }

        var isInContainer = container is null || container.Matches(symbol.ContainingSymbol.FullName());
        return isInContainer && (!isCall || symbol is IMethodSymbol { Parameters: [] });
    }

    public override string ToString() => text;
}
