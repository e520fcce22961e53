using System.Text.Json;
using MigrationTasks.Engine.Scan.BuildFiles;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Artifacts;

/// <summary>Reads the files in which a built artifact says what it holds and needs.</summary>
internal sealed class PackageManifests(Evidence evidence) : IEvidenceReader
{
    public bool TryRead(ScanFile file)
    {
        Action<ScanFile>? read =
            file.NameEndsWith(".deps.json") ? _ => ReadDepsFile(evidence, file.Path, file.ReadText(), ArtifactRelation.References)
            : file.Extension == ".nuspec" ? ReadNuspec
            : file.NameIs("pom.xml") && file.IsMavenMetadata() ? ReadPackagedPom
            : file.NameIs("pom.properties") && file.IsMavenMetadata() ? ReadPomProperties
            : VersionFiles(file).Any() ? ReadVersionFile
            : null;
        read?.Invoke(file);
        return read is not null;
    }

    public static void ReadDepsFile(Evidence evidence, string path, string json, ArtifactRelation relation)
    {
        using var document = JsonDocument.Parse(json);
        if (!document.RootElement.TryGetProperty("libraries", out var libraries))
        {
            return;
        }

        foreach (var library in libraries.EnumerateObject())
        {
            if (library.Name.Split('/') is [var id, var version])
            {
                evidence.Packaged(Ecosystem.Nuget, path, relation, id, version);
            }
        }
    }

    // A manifest speaks for the archive around it, and for itself where that was unpacked.
    private static string Subject(ScanFile file) => file.Container?.Path ?? file.Path;

    private IEnumerable<VersionFileTrace> VersionFiles(ScanFile file) => file.Extension == ".properties"
        ? evidence.Sdks.All.SelectMany(sdk => sdk.VersionFiles).Where(trace => trace.Path.Matches(file.SlashedPath))
        : [];

    private void ReadNuspec(ScanFile file)
    {
        var metadata = file.ReadXml().Child("metadata") ?? throw new InvalidDataException("it has no <metadata>");
        var (id, version) = (metadata.Text("id") ?? "", metadata.Text("version"));
        if (evidence.Sdks.FindOld(Ecosystem.Nuget, id, version) is not null)
        {
            evidence.Packaged(Ecosystem.Nuget, Subject(file), ArtifactRelation.Contains, id, version);
            return;
        }

        foreach (var dependency in metadata.Descendants().Named("dependency"))
        {
            evidence.Packaged(Ecosystem.Nuget, Subject(file), ArtifactRelation.References, dependency.Attribute("id")?.Value ?? "", dependency.Attribute("version")?.Value);
        }
    }

    // A thin jar holds none of the SDK, but Maven packs its pom.
    private void ReadPackagedPom(ScanFile file)
    {
        var pom = new Pom(file.Path, file.ReadXml());
        if (evidence.Sdks.FindOld(Ecosystem.Maven, pom.Id, null) is not null)
        {
            return;
        }

        var model = new PomModel(pom, [], evidence.Sdks);
        foreach (var dependency in pom.RuntimeDependencies)
        {
            evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.References, model.IdOf(dependency), model.VersionOf(dependency));
        }
    }

    private void ReadPomProperties(ScanFile file)
    {
        var properties = JavaProperties.Parse(file.ReadText());
        var id = $"{properties.GetValueOrDefault("groupId")}:{properties.GetValueOrDefault("artifactId")}";
        evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.Contains, id, properties.GetValueOrDefault("version"));
    }

    private void ReadVersionFile(ScanFile file)
    {
        var version = JavaProperties.Parse(file.ReadText()).GetValueOrDefault("version");
        evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.Contains, VersionFiles(file).First().Package, version);
    }
}
