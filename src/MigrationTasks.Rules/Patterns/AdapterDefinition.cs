using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>What a recipe says of one adapter. As a fact, the promise that any rule may write it.</summary>
/// <param name="Rule">The rule that says it.</param>
/// <param name="From">The type that the code has, in C#.</param>
/// <param name="To">The type that the library has.</param>
/// <param name="Write">The conversion on the way in.</param>
/// <param name="Read">The conversion on the way out.</param>
/// <param name="Members">The names that it is limited to; none for all.</param>
/// <param name="Usings">The namespaces that its C# imports.</param>
internal sealed record AdapterDefinition(
    Rule Rule,
    string From,
    string To,
    TemplateCode? Write,
    TemplateCode? Read,
    IReadOnlyList<Wildcard> Members,
    IReadOnlyList<string> Usings)
{
    /// <summary>What the recipe's C# calls the value to convert.</summary>
    public const string Placeholder = "value";

    public static ParameterListSyntax PlaceholderOf(string type) =>
        TemplateContext.ParsePlaceholders($"{type} {Placeholder}");

    public bool Covers(IEnumerable<string> names) => Members.Count == 0
        || names.Any(name => Members.Any(pattern => pattern.Matches(name, ignoreCase: true)));
}
