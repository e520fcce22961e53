using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>Collects the poms, and resolves their versions once all parents and BOMs are known.</summary>
internal sealed class MavenPoms(Evidence evidence) : IEvidenceReader
{
    private readonly List<Pom> scanned = [];
    private readonly Dictionary<string, Pom> known = [];

    public bool TryRead(ScanFile file)
    {
        if (!file.NameIs("pom.xml") || file.IsMavenMetadata())
        {
            return false;
        }

        var pom = new Pom(file.Path, file.ReadXml());
        scanned.Add(pom);
        known[pom.Path] = pom;
        if (file.IsOnDisk)
        {
            AddParents(pom, file.Limits);
        }

        return true;
    }

    public void Finish()
    {
        List<Pom> all = [.. known.Values];
        foreach (var pom in scanned)
        {
            var model = new PomModel(pom, all, evidence.Sdks);
            foreach (var dependency in pom.AllDependencies.Where(dependency => evidence.Sdks.Identify(Ecosystem.Maven, model.IdOf(dependency), null) is not null))
            {
                var line = (dependency.Child("artifactId") ?? dependency).Line();
                evidence.Declared(Ecosystem.Maven, new(model.IdOf(dependency), model.VersionOf(dependency), new(pom.Path, line)));
            }
        }
    }

    // A module may be scanned without its parent's folder.
    private void AddParents(Pom pom, ScanLimits limits)
    {
        var path = Path.GetFullPath(pom.Parent?.Text("relativePath") ?? "..", Path.GetDirectoryName(pom.Path)!);
        path = Directory.Exists(path) ? Path.Combine(path, "pom.xml") : path;
        if (pom.Parent is not null && !known.ContainsKey(path) && File.Exists(path))
        {
            using var file = new ScanFile(path, limits);
            evidence.Attempt(path, () => AddParents(known[path] = new(path, file.ReadXml()), limits));
        }
    }
}
