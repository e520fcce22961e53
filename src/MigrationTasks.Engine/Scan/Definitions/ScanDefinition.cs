using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Scan.Definitions;

/// <summary>One YAML file: the traces by which an old SDK is known. docs/scan.md explains each key.</summary>
internal sealed class ScanDefinition : RecipeElement
{
    public const int CurrentFormat = 1;

    private VersionRange oldVersions = VersionRange.All;

    public required int Format { get; init; }

    public required string Name { get; init; }

    public required string Title { get; init; }

    public string? Advice { get; init; }

    public required Ecosystem Ecosystem { get; init; }

    public string? Versions { get; init; }

    public string? SuccessorVersion { get; init; }

    public IReadOnlyList<PackageTrace> Packages { get; init; } = [];

    public IReadOnlyList<Wildcard> Assemblies { get; init; } = [];

    /// <summary>Packages and assemblies that are named like the SDK's, but are not part of it.</summary>
    public IReadOnlyList<Wildcard> Except { get; init; } = [];

    public IReadOnlyList<VersionFileTrace> VersionFiles { get; init; } = [];

    public TextTrace? Services { get; init; }

    public IReadOnlyList<string> LogMessages { get; init; } = [];

    public TextTrace? UserAgents { get; init; }

    public override void Validate()
    {
        if (LogMessages.Any(string.IsNullOrWhiteSpace))
        {
            throw Invalid("An empty text in 'logMessages' would match every line. Remove it.");
        }

        if (Versions is not null)
        {
            oldVersions = VersionRange.TryParse(Versions, out var range)
                ? range
                : throw Invalid($"'{Versions}' is not a version range. Write one such as \"(,2.0.0)\".");
        }
    }

    public SdkPackage? Identify(string id, string? version)
    {
        var trace = Packages.FirstOrDefault(package => package.From.Matches(id, ignoreCase: true));
        return trace is null || Names(Except, id) ? null : new(this, trace, id, version);
    }

    public bool HasAssembly(string name) => Names(Assemblies, name) && !Names(Except, name);

    /// <summary>The version of this SDK that a user agent names, if it is an old one.</summary>
    public string? OldVersionIn(string userAgent) =>
        UserAgents?.Capture(userAgent, "version") is { } version && IsOld(version) != false ? version : null;

    /// <summary>Judges a version, or a range by its lowest version. Null where the text does not tell.</summary>
    public bool? IsOld(string? version)
    {
        if (Versions is null)
        {
            return true;
        }

        if (version is null || version.StartsWith('*') || !VersionRange.TryParse(version, out var range))
        {
            return null;
        }

        return oldVersions.Satisfies(range.MinVersion ?? new NuGetVersion(0, 0, 0));
    }

    private static bool Names(IEnumerable<Wildcard> patterns, string name) =>
        patterns.Any(pattern => pattern.Matches(name, ignoreCase: true));
}

internal enum Ecosystem
{
    Nuget,
    Maven,
}

/// <summary>An old package, and what replaces it.</summary>
internal sealed class PackageTrace : RecipeElement
{
    public required Wildcard From { get; init; }

    public IReadOnlyList<Wildcard> To { get; init; } = [];

    public string? Note { get; init; }

    /// <summary>Whether importing it sets the version of the SDK's other packages.</summary>
    public bool Bom { get; init; }
}

/// <summary>A Java properties file in which a package states its <c>version</c>.</summary>
internal sealed class VersionFileTrace : RecipeElement
{
    public required Wildcard Path { get; init; }

    public required string Package { get; init; }
}
