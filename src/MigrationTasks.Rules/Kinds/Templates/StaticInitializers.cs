using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Kinds.Templates;

using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

/// <summary>Reads static fields of the form <c>F = new T("text")</c> from a type's IL, without running it.</summary>
internal sealed class StaticInitializers(Compilation compilation)
{
    /// <summary>The part of a metadata token that numbers the row; the rest names the table.</summary>
    private const int RowMask = 0xFFFFFF;

    private readonly ConcurrentDictionary<INamedTypeSymbol, Dictionary<string, string>> textsByType =
        new(SymbolEqualityComparer.Default);

    /// <summary>Null if the field, or one that is initialized before it, has any other form.</summary>
    public string? TextOf(IFieldSymbol field) =>
        textsByType.GetOrAdd(field.ContainingType, Read).TryGetValue(field.Name, out var text) ? text : null;

    private Dictionary<string, string> Read(INamedTypeSymbol type)
    {
        var texts = new Dictionary<string, string>();
        var assembly = compilation.GetMetadataReference(type.ContainingAssembly) as PortableExecutableReference;
        if (assembly?.FilePath is not { } path || !File.Exists(path))
        {
            return texts;
        }

        // The compiler's own view of an assembly leaves out method bodies.
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        var code = StaticConstructorOf(type, image, metadata);
        while (Operand(ref code, ILOpCode.Ldstr) is { } text
            && Operand(ref code, ILOpCode.Newobj) is not null
            && Operand(ref code, ILOpCode.Stsfld) is { Kind: HandleKind.FieldDefinition } field)
        {
            var name = metadata.GetString(metadata.GetFieldDefinition((FieldDefinitionHandle)field).Name);
            texts[name] = metadata.GetUserString((UserStringHandle)text);
        }

        return texts;
    }

    /// <summary>Empty if the type has none.</summary>
    private static BlobReader StaticConstructorOf(INamedTypeSymbol type, PEReader image, MetadataReader metadata)
    {
        var definition = metadata.GetTypeDefinition(MetadataTokens.TypeDefinitionHandle(type.MetadataToken & RowMask));
        var address = definition.GetMethods()
            .Select(metadata.GetMethodDefinition)
            .Where(method => metadata.GetString(method.Name) == WellKnownMemberNames.StaticConstructorName)
            .Select(method => method.RelativeVirtualAddress)
            .FirstOrDefault();
        return address == 0 ? default : image.GetMethodBody(address).GetILReader();
    }

    /// <summary>Reads the next instruction; null if it is not the expected one.</summary>
    private static Handle? Operand(ref BlobReader code, ILOpCode expected)
    {
        if (code.RemainingBytes <= sizeof(int) || code.ReadByte() != (byte)expected)
        {
            return null;
        }

        return MetadataTokens.Handle(code.ReadInt32());
    }
}
