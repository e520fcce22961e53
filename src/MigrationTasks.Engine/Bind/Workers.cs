using System.Runtime.ExceptionServices;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Works on all cores. The threads are its own, because rules recurse over syntax and a pool thread's stack is too
/// small for that.
/// </summary>
internal static class Workers
{
    private const int StackSize = 128 * 1024 * 1024;

    /// <summary>Gives the results in the items' order, and throws the first failure as it is.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = work(items[index]));
        return results;
    }

    /// <summary>Throws the first failure as it is.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, Action<T> work) =>
        For(items.Count, index => work(items[index]));

    private static void For(int count, Action<int> work)
    {
        var taken = -1;
        ExceptionDispatchInfo? failure = null;
        var threads = new Thread[Math.Min(Environment.ProcessorCount, count)];
        for (var number = 0; number < threads.Length; number++)
        {
            threads[number] = new(TakeWork, StackSize) { IsBackground = true };
            threads[number].Start();
        }

        foreach (var thread in threads)
        {
            thread.Join();
        }

        failure?.Throw();

        void TakeWork()
        {
            try
            {
                var index = Interlocked.Increment(ref taken);
                while (index < count && Volatile.Read(ref failure) is null)
                {
                    work(index);
                    index = Interlocked.Increment(ref taken);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
