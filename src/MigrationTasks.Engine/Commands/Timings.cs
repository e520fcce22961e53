using System.Diagnostics;
using System.Runtime;
using MigrationTasks.Engine.Model;
using static System.FormattableString;

namespace MigrationTasks.Engine.Commands;

internal static class Timings
{
    public static IEnumerable<string> Lines(Progress progress)
    {
        using var engine = Process.GetCurrentProcess();
        var peakMegabytes = engine.PeakWorkingSet64 / (1024 * 1024);
        return
        [
            .. progress.Phases.Select(phase => Line(phase.Name, phase.Elapsed)),
            Line("the engine, in all", DateTime.Now - engine.StartTime),
            Line("the engine's own processor use", engine.TotalProcessorTime),
            Line("its just-in-time compiler", JitInfo.GetCompilationTime()),
            $"Peak memory of the engine: {peakMegabytes} MB",
        ];
    }

    private static string Line(string name, TimeSpan time) => Invariant($"Time of {name}: {time.TotalSeconds:F2} s");
}
