using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Rules.Matching;

internal abstract class Rule : RecipeElement
{
    public required string Id { get; init; }
}
