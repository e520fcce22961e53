using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Packages.Needs;

internal sealed record AssemblyVersion(string Name, Version Version);

/// <summary>What a compiled assembly is, and what it is built against.</summary>
internal sealed record AssemblyFacts(AssemblyVersion Identity, IReadOnlyList<AssemblyVersion> References)
{
    /// <summary>Null for a file that is no readable assembly.</summary>
    public static AssemblyFacts? Read(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } reader)
            {
                return null;
            }

            var definition = reader.GetAssemblyDefinition();
            var references = reader.AssemblyReferences
                .Select(reader.GetAssemblyReference)
                .Select(reference => new AssemblyVersion(reader.GetString(reference.Name), reference.Version));
            return new(new(reader.GetString(definition.Name), definition.Version), [.. references]);
        }
        catch (Exception exception) when (exception is BadImageFormatException || FileError.Is(exception))
        {
            // The compiler says what is wrong with it.
            return null;
        }
    }
}
