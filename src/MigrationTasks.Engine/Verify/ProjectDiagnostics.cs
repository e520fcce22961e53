using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;

namespace MigrationTasks.Engine.Verify;

/// <summary>All that the compiler said of a project, or of some of its files.</summary>
internal sealed record ProjectDiagnostics(BoundProject Project, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Compiles one file only. Empty if the compilation lacks it.</summary>
    public static IReadOnlyList<Diagnostic> InFile(Compilation compilation, string path, CancellationToken cancellation)
    {
        var file = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == path);
        return file is null ? [] : compilation.GetSemanticModel(file).GetDiagnostics(cancellationToken: cancellation);
    }
}
