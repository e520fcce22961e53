using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Hosting;

/// <summary>
/// A YAML mapping of a recipe. Each public <c>init</c> property is a key, in camel case, and its
/// <see cref="System.ComponentModel.DescriptionAttribute"/> is what editors show for it.
/// </summary>
internal abstract class RecipeElement
{
    public FileLocation Location { get; internal set; } = new("");

    /// <summary>Checks what the keys' types cannot express. Called once, after all keys are set.</summary>
    public virtual void Validate()
    {
    }

    public MigrationException Invalid(string message) => new(RecipeCodes.Invalid.At(Location, message));
}
