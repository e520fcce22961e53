using Microsoft.CodeAnalysis;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Much of a first compilation goes into jitting Roslyn and reading metadata. Binding the old code on a core that would
/// idle during the restore gets that out of the way. The diagnostics themselves are not wanted.
/// </summary>
internal static class WarmUp
{
    public static void Until(IReadOnlyList<Compilation> compilations, CancellationToken stop)
    {
        if (Environment.ProcessorCount == 1)
        {
            return;
        }

        try
        {
            // For the worker's deep stack.
            Workers.ForEach([compilations], all => BindFiles(all, stop));
        }
        catch (OperationCanceledException)
        {
            // The restore is done, and the real work can start.
        }
    }

    private static void BindFiles(IEnumerable<Compilation> compilations, CancellationToken stop)
    {
        foreach (var compilation in compilations)
        {
            foreach (var tree in compilation.SyntaxTrees)
            {
                stop.ThrowIfCancellationRequested();
                compilation.GetSemanticModel(tree).GetDiagnostics(cancellationToken: stop);
            }
        }
    }
}
