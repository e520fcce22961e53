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
        if (exitCode != 0)
        {
            throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed:\n{output}");
        }

        return new(watch.Elapsed.TotalSeconds, FiguresIn(output));
    }

    private static Dictionary<string, double> FiguresIn(string output) => Figure().Matches(output)
        .GroupBy(match => $"{match.Groups["name"]} ({match.Groups["unit"]})", match => match.Groups["value"].Value)
        .ToDictionary(values => values.Key, values => values.Sum(Number));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<name>(Time|Peak memory) of [^:\n]+): (?<value>[\d.]+) (?<unit>s|MB)")]
    private static partial Regex Figure();
}
