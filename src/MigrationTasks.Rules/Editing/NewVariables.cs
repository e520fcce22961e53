using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Editing;

/// <summary>Names the variables that one rule adds to one body, after the members whose values they hold.</summary>
internal sealed class NewVariables(SemanticModel model)
{
    private readonly HashSet<string> taken = [];

    public string For(ISymbol member, SyntaxNode site)
    {
        var word = member.Name.Length > 2 ? member.Name : "items";
        return Enumerable.Range(1, taken.Count + 1).Select(number => FreshNames.For(number == 1 ? word : word + number, site, model)).First(taken.Add);
    }
}
