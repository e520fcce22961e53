using System.Runtime.ExceptionServices;

namespace MigrationTasks.Engine.Bind;

/// <summary>Works on all cores. The threads are its own, because rules recurse over syntax and a pool thread's stack is too small for that.</summary>
internal static class Workers
{
    private const int StackSize = 128 * 1024 * 1024;

    /// <summary>Gives the results in the items' order, and throws the first failure as it is.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var taken = -1;
        ExceptionDispatchInfo? failure = null;
        var threads = Enumerable.Range(0, Math.Min(Environment.ProcessorCount, items.Count)).Select(_ => new Thread(Work, StackSize) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
        return results;

        void Work()
        {
            try
            {
                for (int index; Volatile.Read(ref failure) is null && (index = Interlocked.Increment(ref taken)) < items.Count;)
                {
                    results[index] = work(items[index]);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
