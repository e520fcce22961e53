using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Benchmarks;

/// <summary>One timed run of <c>dotnet</c>, with the figures that the engine printed in it.</summary>
internal sealed partial record Sample(double Seconds, IReadOnlyDictionary<string, double> Figures)
{
    public static Sample Take(string directory, string[] arguments)
    {
        var watch = Stopwatch.StartNew();
        var (exitCode, output) = new DotNetProcess(directory, arguments).Run(CancellationToken.None);
        return exitCode == 0
            ? new(watch.Elapsed.TotalSeconds, Figure().Matches(output)
                .GroupBy(match => $"{match.Groups["name"]} ({match.Groups["unit"]})", match => double.Parse(match.Groups["value"].Value, CultureInfo.InvariantCulture))
                .ToDictionary(values => values.Key, values => values.Sum()))
            : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed:\n{output}");
    }

    [GeneratedRegex(@"(?<name>(Time|Peak memory) of [^:\n]+): (?<value>[\d.]+) (?<unit>s|MB)")]
    private static partial Regex Figure();
}
