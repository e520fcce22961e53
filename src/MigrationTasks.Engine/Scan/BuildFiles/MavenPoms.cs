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
            Declare(pom, new PomModel(pom, all, evidence.Sdks));
        }
    }

    private void Declare(Pom pom, PomModel model)
    {
        foreach (var dependency in pom.AllDependencies)
        {
            var id = model.IdOf(dependency);
            if (evidence.Sdks.Identify(Ecosystem.Maven, id, null) is not null)
            {
                var line = (dependency.Child("artifactId") ?? dependency).Line();
                evidence.Declared(Ecosystem.Maven, new(id, model.VersionOf(dependency), new(pom.Path, line)));
            }
        }
    }

    // A module may be scanned without its parent's folder.
    private void AddParents(Pom pom, ScanLimits limits)
    {
        if (pom.Parent is null)
        {
            return;
        }

        var target = Path.GetFullPath(pom.Parent.Text("relativePath") ?? "..", Path.GetDirectoryName(pom.Path)!);
        var path = Directory.Exists(target) ? Path.Combine(target, "pom.xml") : target;
        if (known.ContainsKey(path) || !File.Exists(path))
        {
            return;
        }

        using var file = new ScanFile(path, limits);
        evidence.Attempt(path, () =>
        {
            known[path] = new Pom(path, file.ReadXml());
            AddParents(known[path], limits);
        });
    }
}
