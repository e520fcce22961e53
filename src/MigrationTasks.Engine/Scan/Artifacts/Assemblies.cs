using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Artifacts;

/// <summary>
/// Finds the old SDK's assemblies, whatever their files are called, those built against them, and single-file programs.
/// </summary>
internal sealed class Assemblies(Evidence evidence) : IEvidenceReader
{
    public bool TryRead(ScanFile file)
    {
        if (file.Extension is ".dll" or ".exe" || (file.NeedsSniffing() && IsWindowsImage(file.Content.Head)))
        {
            ReadWindowsImage(file);
            return true;
        }

        if (file.NeedsSniffing() && IsUnixProgram(file.Content.Head))
        {
            ReadBundle(file.Path, file.Seekable());
            return true;
        }

        return false;
    }

    private static bool IsWindowsImage(ReadOnlySpan<byte> head) => head is [(byte)'M', (byte)'Z', 0x90, ..];

    /// <summary>ELF or Mach-O.</summary>
    private static bool IsUnixProgram(ReadOnlySpan<byte> head) =>
        head is [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] or [0xCF, 0xFA, 0xED, 0xFE, ..];

    // Assembly versions often stay the same over many releases; the file version is the package's.
    private static string? FileVersion(MetadataReader metadata) => metadata.GetAssemblyDefinition()
        .GetCustomAttributes()
        .Select(metadata.GetCustomAttribute)
        .Where(attribute => TypeName(metadata, attribute) == nameof(System.Reflection.AssemblyFileVersionAttribute))
        .Select(attribute => FirstString(metadata.GetBlobReader(attribute.Value)))
        .FirstOrDefault();

    private static string? TypeName(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
        {
            return null;
        }

        var type = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        return type.Kind == HandleKind.TypeReference
            ? metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Name)
            : null;
    }

    private static string? FirstString(BlobReader arguments)
    {
        const int prologLength = 2;
        arguments.Offset = prologLength;
        return arguments.ReadSerializedString();
    }

    private void ReadWindowsImage(ScanFile file)
    {
        var stream = file.Seekable();
        using var image = new PEReader(stream, PEStreamOptions.LeaveOpen);
        if (image.HasMetadata)
        {
            ReadMetadata(file.Path, image.GetMetadataReader());
        }
        else if (file.Extension != ".dll")
        {
            ReadBundle(file.Path, stream);
        }
    }

    private void ReadMetadata(string path, MetadataReader metadata)
    {
        if (metadata.IsAssembly)
        {
            var assembly = metadata.GetAssemblyDefinition();
            var name = metadata.GetString(assembly.Name);
            if (evidence.Sdks.FindOldAssembly(name, assembly.Version.ToString()) is { } sdk)
            {
                var version = FileVersion(metadata) ?? assembly.Version.ToString();
                evidence.Artifacts.Add(new(sdk.Name, path, ArtifactRelation.Contains, name, version));
                return;
            }
        }

        foreach (var reference in metadata.AssemblyReferences.Select(metadata.GetAssemblyReference))
        {
            var name = metadata.GetString(reference.Name);
            if (evidence.Sdks.FindOldAssembly(name, reference.Version.ToString()) is { } sdk)
            {
                var version = $"{reference.Version.Major}.x";
                evidence.Artifacts.Add(new(sdk.Name, path, ArtifactRelation.References, name, version));
            }
        }
    }

    private void ReadBundle(string path, Stream program)
    {
        if (SingleFileBundle.ReadDepsFile(program) is { } json)
        {
            PackageManifests.ReadDepsFile(evidence, path, json, ArtifactRelation.Contains);
        }
    }
}
