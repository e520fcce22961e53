using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>An error in a draft, placed in the old source so that drafts can be compared.</summary>
/// <param name="Project">The project that has it.</param>
/// <param name="Diagnostic">As the compiler gave it.</param>
/// <param name="Path">Empty if it belongs to no file.</param>
/// <param name="Span">In the old text.</param>
/// <param name="Author">The change that wrote the text it starts or ends in.</param>
internal sealed partial record CompileError(BoundProject Project, Diagnostic Diagnostic, string Path, TextSpan Span, Change? Author)
{
    public (string Id, string Path, int Position) Key => (Diagnostic.Id, Path, Span.Start);

    public string Text => $"{Diagnostic.Id}: {Guesses().Replace(Diagnostic.GetMessage(CultureInfo.InvariantCulture), "").TrimEnd('.')}";

    public static CompileError From(BoundProject project, Diagnostic diagnostic, Draft? draft)
    {
        var (path, span) = (diagnostic.Location.SourceTree?.FilePath ?? "", diagnostic.Location.SourceSpan);
        if (draft?.Files.GetValueOrDefault(path) is not { } edited)
        {
            return new(project, diagnostic, path, span, null);
        }

        var (start, end) = (edited.ToOld(span.Start), edited.ToOld(Math.Max(span.Start, span.End - 1)));
        return new(project, diagnostic, path, TextSpan.FromBounds(start.Position, Math.Max(start.Position, end.Position + 1)), start.Author ?? end.Author);
    }

    /// <summary>Where a person finds it today; for generated code, the place that it maps to.</summary>
    public FileLocation Location(SourceIndex index) =>
        index.Owners(Path).Any() ? FileLocation.From(index.Tree(Path).GetMappedLineSpan(new(Span.Start, 0)))
        : Diagnostic.Location.IsInSource ? FileLocation.From(Diagnostic.Location.GetMappedLineSpan())
        : new(Project.Path);

    /// <summary>The compiler's guesses at a cause mislead here, and would make a TODO comment twice as long.</summary>
    [GeneratedRegex(@" and no accessible extension method.*| \(are you missing.*\)")]
    private static partial Regex Guesses();
}
