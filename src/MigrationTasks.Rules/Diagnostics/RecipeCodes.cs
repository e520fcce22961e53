namespace MigrationTasks.Rules.Diagnostics;

internal static class RecipeCodes
{
    public static readonly DiagnosticCode Invalid = new(
        "MIG1001",
        Severity.Error,
        "A recipe file is invalid",
        "Correct the line named; the recipe reference lists every key.");

    public static readonly DiagnosticCode UnknownRecipe = new(
        "MIG1002",
        Severity.Error,
        "No recipe has that name or path",
        "Run `MigrateListRecipes` for the names, or add the file to `MigrationRecipeFiles`.");

    public static readonly DiagnosticCode MissingSymbol = new(
        "MIG1003",
        Severity.Error,
        "A recipe names a symbol that its assembly lacks",
        "Correct the name, or set `missingSymbols: ignore` if only some versions have it.");

    public static readonly DiagnosticCode OverLimit = new(
        "MIG1004",
        Severity.Error,
        "A recipe is too large or too deeply nested",
        "Split it into included files, or flatten it.");

    public static readonly DiagnosticCode UnknownRule = new(
        "MIG1005",
        Severity.Error,
        "No rule has an id that `MigrationExcludeRules` names",
        "Take the id from the dry run's list of rules.");
}
