using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Logs;

/// <summary>Reads the saved output of <c>mvn dependency:tree</c> or <c>gradle dependencies</c>, line by line.</summary>
internal sealed partial class DependencyTree(OldSdks sdks)
{
    // A branch: Maven's "+- " and "\- ", or Gradle's "+--- " and "\--- ".
    private const string Branch = @"[+\\]-(--)? ";
    private const string Project = @"(?<id>project :[\w.:-]*)";

    // Maven has the packaging, and maybe a classifier, between the id and the version.
    private const string Package = @"(?<id>[\w.-]+:[\w.-]+)(:[A-Za-z][\w-]*(?=:))*(:(?<version>\{[^}]*\}|[^\s:]+))?";
    private const string ChosenVersion = @" -> (?<version>\d\S*)";

    private readonly Stack<(int Column, string Name)> ancestors = [];
    private readonly Dictionary<OldPackage, IReadOnlyList<string>> shortestChains = [];

    public void Read(ReadOnlySpan<char> line)
    {
        if (!Node().IsMatch(line))
        {
            return;
        }

        var node = Node().Match(line.ToString());
        while (ancestors.TryPeek(out var parent) && parent.Column >= node.Index)
        {
            ancestors.Pop();
        }

        var id = node.Groups["id"].Value;
        var version = node.Groups["version"] is { Success: true } last ? last.Value : null;
        if (sdks.FindOld(Ecosystem.Maven, id, version) is { } package)
        {
            KeepChainIfShorter(new(package.Sdk.Name, id, version));
        }

        ancestors.Push((node.Index, $"{id} {version}".TrimEnd()));
    }

    public IEnumerable<ProjectUse> Uses(string path) =>
        from chain in shortestChains
        group new PackageChain(chain.Key.Id, chain.Key.Version, chain.Value) by chain.Key.Sdk into packages
        select new ProjectUse(packages.Key, path, ProjectBasis.DependencyTree, [.. packages], Services: null);

    private void KeepChainIfShorter(OldPackage package)
    {
        if (!shortestChains.TryGetValue(package, out var known) || ancestors.Count < known.Count)
        {
            shortestChains[package] = [.. ancestors.Reverse().Select(ancestor => ancestor.Name)];
        }
    }

    // Maven: "+- group:artifact:jar:1.0:compile". Gradle: "\--- group:artifact:1.0 -> 1.1" and "+--- project :name".
    [GeneratedRegex($"{Branch}({Project}|{Package}({ChosenVersion})?)")]
    private static partial Regex Node();

    private sealed record OldPackage(string Sdk, string Id, string? Version);
}
