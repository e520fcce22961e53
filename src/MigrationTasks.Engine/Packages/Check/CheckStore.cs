namespace MigrationTasks.Engine.Packages.Check;

/// <summary>
/// The files through which a check reaches later builds. They are a cache: another engine version checks anew.
/// </summary>
internal sealed class CheckStore(string directory)
{
    private string Findings => Path.Combine(directory, "findings.txt");

    private string Recipes => Path.Combine(directory, "recipes.txt");

    private string Inputs => Path.Combine(directory, "inputs.txt");

    /// <summary>A check that fails then leaves no result, and runs again on the next build.</summary>
    public void Clear()
    {
        Directory.CreateDirectory(directory);
        File.Delete(Findings);
        File.Delete(Recipes);
    }

    /// <summary>The findings come last, since they are the target's output.</summary>
    public void Save(CheckResult result)
    {
        File.WriteAllLines(Inputs, result.Inputs.Append(typeof(CheckStore).Assembly.Location));
        File.WriteAllLines(Recipes, result.ActiveFiles.Select(Line));
        File.WriteAllLines(Findings, result.Findings.Select(finding => finding.ToString()));
    }

    private static string Line(ActiveRecipeFile file) => $"{file.TargetFramework}\t{file.State}\t{file.Path}";
}
