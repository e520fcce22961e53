using NuGet.Common;

namespace MigrationTasks.Engine.Describe;

/// <summary>Which warnings a project turns into errors. MSBuild and NuGet each read their own properties.</summary>
/// <param name="AllAreErrors">Whether all are, but for <paramref name="NotErrors"/>.</param>
/// <param name="Errors">The codes that are errors in any case.</param>
/// <param name="NotErrors">The codes that stay warnings.</param>
internal sealed record WarningSettings(
    bool AllAreErrors, IReadOnlyCollection<string> Errors, IReadOnlyCollection<string> NotErrors)
{
    public static WarningSettings None { get; } = new(AllAreErrors: false, Errors: [], NotErrors: []);

    public static WarningSettings OfRestore(PackageGraph graph)
    {
        var nuGet = graph.Project.RestoreMetadata.ProjectWideWarningProperties;
        return new(nuGet.AllWarningsAsErrors, Names(nuGet.WarningsAsErrors), Names(nuGet.WarningsNotAsErrors));
    }

    public bool IsError(string code) => Has(Errors, code) || (AllAreErrors && !Has(NotErrors, code));

    private static bool Has(IEnumerable<string> codes, string code) =>
        codes.Contains(code, StringComparer.OrdinalIgnoreCase);

    private static string[] Names(IEnumerable<NuGetLogCode> codes) => [.. codes.Select(code => code.ToString())];
}
