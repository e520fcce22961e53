using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

/// <summary>Reports an object with a changed shape at the last place where its type shows.</summary>
internal sealed class ShapeCheck(ChangedShapes shapes, ReaderSearch search)
{
    public void Argument(IArgumentOperation argument, SourceFile file)
    {
        var value = argument.Value.AsWritten();
        if (value is IMethodReferenceOperation handler)
        {
            CheckHandler(handler, argument, file);
            return;
        }

        if (shapes.In(value.Type) is not { } changed || argument.IsInExpressionTree())
        {
            return;
        }

        var isHidden = shapes.In(argument.Parameter?.OriginalDefinition.Type) is null;
        var reader = isHidden ? search.From(value) : search.Readers.At(value);
        Report(reader, changed, argument.Parent!.Syntax, file);
    }

    /// <summary>The value goes into a variable, a member or a result whose type does not show what it is.</summary>
    public void Conversion(IConversionOperation conversion, SourceFile file)
    {
        var value = conversion.Operand;
        var isArgument = conversion.IsImplicit && conversion.Consumer() is IArgumentOperation;
        if (isArgument || conversion.OperatorMethod is not null)
        {
            return;
        }

        if (shapes.In(value.Type) is { } changed && shapes.In(conversion.Type) is null)
        {
            Report(search.From(value), changed, value.Syntax, file);
        }
    }

    public void Result(IReturnOperation result, SourceFile file)
    {
        if (result.ReturnedValue?.AsWritten() is { } value && shapes.In(value.Type) is { } changed)
        {
            Report(search.Readers.At(value), changed, value.Syntax, file);
        }
    }

    private void CheckHandler(IMethodReferenceOperation handler, IArgumentOperation argument, SourceFile file)
    {
        if (shapes.In(handler.Method.ReturnType) is { } changed && search.Readers.MapsEndpoint(argument.Parent))
        {
            Report(Reader.Endpoint, changed, handler.Syntax, file);
        }
    }

    private static void Report(Reader? reader, ChangedMember changed, SyntaxNode site, SourceFile file)
    {
        // Clients and settings are handed to all kinds of code. It is data that gets serialized.
        if (reader is null || (reader.Kind == ReaderKind.Unseen && changed.WasUnsetAs is null))
        {
            return;
        }

        // One assertion can take two such objects, and a wrapper several.
        var place = site.FirstAncestorOrSelf<SyntaxNode>(node => node is StatementSyntax or MemberDeclarationSyntax);
        if (file.State<HashSet<(SyntaxNode?, ReaderKind)>>().Add((place, reader.Kind)))
        {
            file.Report(CodeFor(reader.Kind), site, Message(reader, changed));
        }
    }

    private static DiagnosticCode CodeFor(ReaderKind reader) => reader switch
    {
        ReaderKind.Serializer or ReaderKind.Endpoint => WholeObjectCodes.Serialized,
        ReaderKind.Unseen => WholeObjectCodes.HandedToUnseenCode,
        _ => WholeObjectCodes.ReadByName,
    };

    private static string Message(Reader reader, ChangedMember changed)
    {
        var isWritten = reader.Kind is ReaderKind.Serializer or ReaderKind.Endpoint;
        var change = changed.WasUnsetAs is { } before
            ? $"Unset values such as {changed.Name} are now {(isWritten ? "written as " : "")}null, not {before}."
            : $"Members such as {changed.Name} are gone, or have another name or type.";
        return change + reader.Kind switch
        {
            ReaderKind.Serializer => " Check whoever reads this.",
            ReaderKind.Endpoint => " Check this endpoint's clients, or return a type of your own.",
            ReaderKind.Mapper => $" {reader.Name} copies them by name: check what it gives.",
            ReaderKind.Assertion => " This assertion compares them all: check what it expects.",
            ReaderKind.Reflection => $" {reader.Name} reads them by name: check what it gives.",
            _ => $" That matters if {reader.Name} serializes or maps the object.",
        };
    }
}
