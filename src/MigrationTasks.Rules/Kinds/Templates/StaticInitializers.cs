using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>Reads static fields of the form <c>F = new T("text")</c> from a compiled type's IL, without running it.</summary>
internal static class StaticInitializers
{
    /// <summary>Each such field's name with its text, up to the first instruction of any other form.</summary>
    public static IReadOnlyDictionary<string, string> Read(INamedTypeSymbol type, Compilation compilation)
    {
        var texts = new Dictionary<string, string>();
        if (compilation.GetMetadataReference(type.ContainingAssembly) is not PortableExecutableReference { FilePath: { } path } || !File.Exists(path))
        {
            return texts;
        }

        // The compiler's own view of an assembly leaves out method bodies.
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        var initializer = metadata.GetTypeDefinition(MetadataTokens.TypeDefinitionHandle(type.MetadataToken & 0xFFFFFF)).GetMethods().Select(metadata.GetMethodDefinition)
            .Where(method => metadata.GetString(method.Name) == WellKnownMemberNames.StaticConstructorName && method.RelativeVirtualAddress != 0).ToList();
        var code = initializer is [var only] ? image.GetMethodBody(only.RelativeVirtualAddress).GetILReader() : default;
        while (Operand(ref code, ILOpCode.Ldstr) is { } text && Operand(ref code, ILOpCode.Newobj) is not null
            && Operand(ref code, ILOpCode.Stsfld) is { Kind: HandleKind.FieldDefinition } field)
        {
            texts[metadata.GetString(metadata.GetFieldDefinition((FieldDefinitionHandle)field).Name)] = metadata.GetUserString((UserStringHandle)text);
        }

        return texts;
    }

    private static Handle? Operand(ref BlobReader code, ILOpCode expected) =>
        code.RemainingBytes > sizeof(int) && code.ReadByte() == (byte)expected ? MetadataTokens.Handle(code.ReadInt32()) : null;
}
