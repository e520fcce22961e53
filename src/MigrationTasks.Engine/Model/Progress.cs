using System.Diagnostics;

namespace MigrationTasks.Engine.Model;

/// <summary>Says what a long run is doing, and times each phase.</summary>
internal sealed class Progress(Action<string> say)
{
    private static readonly TimeSpan Reminder = TimeSpan.FromSeconds(20);

    private readonly List<(string Name, TimeSpan Elapsed)> phases = [];

    public IReadOnlyList<(string Name, TimeSpan Elapsed)> Phases => phases;

    public void Say(string message) => say(message);

    public T Phase<T>(string name, string message, Func<T> work)
    {
        say(message);
        var started = Stopwatch.GetTimestamp();
        using var reminder = new Timer(_ => Remind(message, started), state: null, Reminder, Reminder);
        var result = work();
        lock (phases)
        {
            phases.Add((name, Stopwatch.GetElapsedTime(started)));
        }

        return result;
    }

    private void Remind(string message, long started) =>
        say($"{message}, {Stopwatch.GetElapsedTime(started).TotalSeconds:F0} s so far");
}
