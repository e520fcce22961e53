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

        if (!shapes.Shows(value.Type) || argument.IsInExpressionTree())
        {
            return;
        }

        var showsInCallee = shapes.Shows(argument.Parameter?.OriginalDefinition.Type);
        var reader = showsInCallee ? search.Readers.At(value) : search.From(value);
        Report(reader, value.Type, argument.Parent!.Syntax, file);
    }

    /// <summary>The value goes into a variable, a member or a result whose type does not show what it is.</summary>
    public void Conversion(IConversionOperation conversion, SourceFile file)
    {
        var isArgument = conversion.IsImplicit && conversion.Consumer() is IArgumentOperation;
        if (isArgument || conversion.OperatorMethod is not null)
        {
            return;
        }

        var value = conversion.Operand;
        if (shapes.Shows(value.Type) && !shapes.Shows(conversion.Type))
        {
            Report(search.From(value), value.Type, value.Syntax, file);
        }
    }

    public void Result(IReturnOperation result, SourceFile file)
    {
        if (result.ReturnedValue?.AsWritten() is { } value && shapes.Shows(value.Type))
        {
            Report(search.Readers.At(value), value.Type, value.Syntax, file);
        }
    }

    private static DiagnosticCode CodeFor(ReaderKind reader) => reader switch
    {
        ReaderKind.Serializer or ReaderKind.Endpoint => WholeObjectCodes.Serialized,
        ReaderKind.Unseen => WholeObjectCodes.HandedToUnseenCode,
        _ => WholeObjectCodes.ReadByName,
    };

    private static IEnumerable<string> Sentences(Reader reader, List<ChangedMember> changes)
    {
        var unset = changes.Find(member => member.WasUnsetAs is not null);
        if (unset is not null)
        {
            var now = reader.Kind is ReaderKind.Serializer or ReaderKind.Endpoint ? "written as null" : "null";
            yield return $"Unset values such as {unset.Name} are now {now}, not {unset.WasUnsetAs}.";
        }

        var date = changes.Find(member => member.IsNowUtc);
        if (date is not null)
        {
            yield return $"{date.Name} is now UTC, not local time.";
        }

        if (unset is null && date is null)
        {
            yield return $"Members such as {changes[0].Name} are gone, or have another name or type.";
        }

        yield return reader.Kind switch
        {
            ReaderKind.Serializer => "Check whoever reads this.",
            ReaderKind.Endpoint => "Check this endpoint's clients, or return a type of your own.",
            ReaderKind.Mapper => $"{reader.Name} copies them by name: check what it gives.",
            ReaderKind.Assertion => "This assertion compares them: check what it expects.",
            ReaderKind.Reflection => $"{reader.Name} reads them by name: check what it gives.",
            _ => $"That matters if {reader.Name} serializes or maps the object.",
        };
    }

    private void CheckHandler(IMethodReferenceOperation handler, IArgumentOperation argument, SourceFile file)
    {
        if (search.Readers.MapsEndpoint(argument.Parent))
        {
            Report(Reader.Endpoint, handler.Method.ReturnType, handler.Syntax, file);
        }
    }

    private void Report(Reader? reader, ITypeSymbol? type, SyntaxNode site, SourceFile file)
    {
        if (reader is null || shapes.In(type).Where(reader.Notices).ToList() is not [_, ..] changes)
        {
            return;
        }

        // One assertion can take two such objects, and a wrapper several.
        var place = site.FirstAncestorOrSelf<SyntaxNode>(node => node is StatementSyntax or MemberDeclarationSyntax);
        if (file.State<HashSet<(SyntaxNode?, ReaderKind)>>().Add((place, reader.Kind)))
        {
            file.Report(CodeFor(reader.Kind), site, string.Join(" ", Sentences(reader, changes)));
        }
    }
}
