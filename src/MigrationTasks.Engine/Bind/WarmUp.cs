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
        if (Environment.ProcessorCount > 1)
        {
            // For the worker's deep stack.
            Workers.Map([compilations], all => BindFiles(all, stop));
        }
    }

    private static bool BindFiles(IEnumerable<Compilation> compilations, CancellationToken stop)
    {
        try
        {
            foreach (var model in compilations.SelectMany(compilation => compilation.SyntaxTrees, (compilation, tree) => compilation.GetSemanticModel(tree)))
            {
                stop.ThrowIfCancellationRequested();
                _ = model.GetDiagnostics(cancellationToken: stop);
            }

            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
