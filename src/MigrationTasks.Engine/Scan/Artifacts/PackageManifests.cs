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
        Action<ScanFile>? read = file switch
        {
            _ when file.NameEndsWith(".deps.json") => ReadDepsFile,
            { Extension: ".nuspec" } => ReadNuspec,
            _ when file.NameIs("pom.xml") && file.IsMavenMetadata() => ReadPackagedPom,
            _ when file.NameIs("pom.properties") && file.IsMavenMetadata() => ReadPomProperties,
            { Extension: ".properties" } when VersionFiles(file).Any() => ReadVersionFile,
            _ => null,
        };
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

    private IEnumerable<VersionFileTrace> VersionFiles(ScanFile file) =>
        evidence.Sdks.All.SelectMany(sdk => sdk.VersionFiles).Where(trace => trace.Path.Matches(file.SlashedPath));

    private void ReadDepsFile(ScanFile file) =>
        ReadDepsFile(evidence, file.Path, file.ReadText(), ArtifactRelation.References);

    private void ReadNuspec(ScanFile file)
    {
        var metadata = file.ReadXml().Child("metadata") ?? throw new InvalidDataException("it has no <metadata>");
        var id = metadata.Text("id") ?? "";
        var version = metadata.Text("version");
        if (evidence.Sdks.FindOld(Ecosystem.Nuget, id, version) is not null)
        {
            evidence.Packaged(Ecosystem.Nuget, Subject(file), ArtifactRelation.Contains, id, version);
            return;
        }

        foreach (var dependency in metadata.Descendants().Named("dependency"))
        {
            var neededId = dependency.Attribute("id")?.Value ?? "";
            var neededVersion = dependency.Attribute("version")?.Value;
            evidence.Packaged(Ecosystem.Nuget, Subject(file), ArtifactRelation.References, neededId, neededVersion);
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
            var id = model.IdOf(dependency);
            var version = model.VersionOf(dependency);
            evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.References, id, version);
        }
    }

    private void ReadPomProperties(ScanFile file)
    {
        var properties = JavaProperties.Parse(file.ReadText());
        var id = $"{properties.GetValueOrDefault("groupId")}:{properties.GetValueOrDefault("artifactId")}";
        var version = properties.GetValueOrDefault("version");
        evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.Contains, id, version);
    }

    private void ReadVersionFile(ScanFile file)
    {
        var version = JavaProperties.Parse(file.ReadText()).GetValueOrDefault("version");
        var id = VersionFiles(file).First().Package;
        evidence.Packaged(Ecosystem.Maven, Subject(file), ArtifactRelation.Contains, id, version);
    }
}
