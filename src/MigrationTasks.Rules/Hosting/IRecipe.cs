using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Hosting;

/// <summary>What rules need to know of the recipe that they are in.</summary>
internal interface IRecipe : ILibrary
{
    /// <summary>In order of precedence: where two replace the same code, the earlier one wins.</summary>
    IReadOnlyList<Rule> Rules { get; }

    /// <summary>Whether a symbol that the library lacks is passed over, because its versions differ.</summary>
    bool IgnoresMissingSymbols { get; }

    /// <summary>The assemblies of mocking libraries that are set up by a call with a method chained to it.</summary>
    IReadOnlyList<Wildcard> FluentMocks { get; }
}
