using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Diagnostics;

/// <summary>A full path with a one-based line and column; line 0 means the whole file.</summary>
internal sealed record FileLocation(string Path, int Line = 0, int Column = 0)
{
    public static FileLocation From(FileLinePositionSpan span) =>
        new(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);

    public override string ToString() => Line == 0 ? Path : $"{Path}({Line},{Math.Max(Column, 1)})";
}
