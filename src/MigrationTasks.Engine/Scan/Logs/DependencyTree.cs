using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Logs;

/// <summary>Reads the saved output of <c>mvn dependency:tree</c> or <c>gradle dependencies</c>, line by line.</summary>
internal sealed partial class DependencyTree(OldSdks sdks)
{
    private readonly Stack<(int Column, string Name)> ancestors = [];
    private readonly Dictionary<(string Sdk, string Id, string? Version), IReadOnlyList<string>> shortestChains = [];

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

        var (id, version) = (node.Groups["id"].Value, node.Groups["version"] is { Success: true } last ? last.Value : null);
        if (sdks.FindOld(Ecosystem.Maven, id, version) is { } package
            && (!shortestChains.TryGetValue((package.Sdk.Name, id, version), out var known) || ancestors.Count < known.Count))
        {
            shortestChains[(package.Sdk.Name, id, version)] = [.. ancestors.Reverse().Select(ancestor => ancestor.Name)];
        }

        ancestors.Push((node.Index, $"{id} {version}".TrimEnd()));
    }

    public IEnumerable<ProjectUse> Uses(string path) =>
        from chain in shortestChains
        group new PackageChain(chain.Key.Id, chain.Key.Version, chain.Value) by chain.Key.Sdk into packages
        select new ProjectUse(packages.Key, path, ProjectBasis.DependencyTree, [.. packages], Services: null);

    // Maven: "+- group:artifact:jar:1.0:compile". Gradle: "\--- group:artifact:1.0 -> 1.1" and "+--- project :name".
    [GeneratedRegex(@"[+\\]-(--)? ((?<id>project :[\w.:-]*)|(?<id>[\w.-]+:[\w.-]+)(:[A-Za-z][\w-]*(?=:))*(:(?<version>\{[^}]*\}|[^\s:]+))?( -> (?<version>\d\S*))?)")]
    private static partial Regex Node();
}
