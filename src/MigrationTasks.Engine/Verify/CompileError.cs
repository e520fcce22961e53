using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>What makes an error the same in two drafts: its id, and its place in the old source.</summary>
internal readonly record struct ErrorKey(string Id, string Path, int Position);

/// <summary>An error in a draft, placed in the old source so that drafts can be compared.</summary>
/// <param name="Project">The project that has it.</param>
/// <param name="Diagnostic">As the compiler gave it.</param>
/// <param name="Path">Empty if it belongs to no file.</param>
/// <param name="Span">In the old text.</param>
/// <param name="Author">The change that wrote the text it starts or ends in.</param>
internal sealed partial record CompileError(
    BoundProject Project, Diagnostic Diagnostic, string Path, TextSpan Span, Change? Author)
{
    public ErrorKey Key => new(Diagnostic.Id, Path, Span.Start);

    public string Text
    {
        get
        {
            var message = Diagnostic.GetMessage(CultureInfo.InvariantCulture);
            return $"{Diagnostic.Id}: {Guesses().Replace(message, "").TrimEnd('.')}";
        }
    }

    /// <summary>Its span in the old text, with all that its author replaced there.</summary>
    public TextSpan Extent
    {
        get
        {
            var replaced = (Author?.Edits ?? []).Where(edit => edit.Path == Path && edit.Span.OverlapsWith(Span));
            List<TextSpan> spans = [Span, .. replaced.Select(edit => edit.Span)];
            return TextSpan.FromBounds(spans.Min(span => span.Start), spans.Max(span => span.End));
        }
    }

    public static string PathOf(Diagnostic diagnostic) => diagnostic.Location.SourceTree?.FilePath ?? "";

    public static CompileError InUnedited(BoundProject project, Diagnostic diagnostic) =>
        new(project, diagnostic, PathOf(diagnostic), diagnostic.Location.SourceSpan, Author: null);

    public static CompileError InDraft(BoundProject project, Diagnostic diagnostic, Draft draft)
    {
        var error = InUnedited(project, diagnostic);
        if (!draft.Files.TryGetValue(error.Path, out var edited))
        {
            return error;
        }

        var first = edited.ToOld(error.Span.Start);
        var last = edited.ToOld(Math.Max(error.Span.Start, error.Span.End - 1));
        var span = TextSpan.FromBounds(first.Position, Math.Max(first.Position, last.Position + 1));
        return error with { Span = span, Author = first.Author ?? last.Author };
    }

    /// <summary>Where a person finds it today; for generated code, the place that it maps to.</summary>
    public FileLocation Location(SourceIndex index)
    {
        if (index.Contains(Path))
        {
            return FileLocation.From(index.Tree(Path).GetMappedLineSpan(new(Span.Start, 0)));
        }

        var generated = Diagnostic.Location;
        return generated.IsInSource ? FileLocation.From(generated.GetMappedLineSpan()) : new(Project.Path);
    }

    /// <summary>The compiler's guesses at a cause mislead here, and would make a TODO comment twice as long.</summary>
    [GeneratedRegex(@" and no accessible extension method.*| \(are you missing.*\)")]
    private static partial Regex Guesses();
}
