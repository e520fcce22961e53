namespace MigrationTasks.Benchmarks;

/// <summary>The figures, as Markdown tables.</summary>
internal sealed class Results
{
    private readonly List<string> comparisons =
        ["", "| Measure | Time | Peer | Its time | Ratio | Target |", "|---|---|---|---|---|---|"];

    private readonly List<string> profiles = [];

    public void Compare(string name, Series ours, string peerName, Series peer, double target)
    {
        var ratio = ours.Seconds / peer.Seconds;
        var verdict = ratio <= target ? "met" : "missed";
        comparisons.Add($"| {name} | {ours} | {peerName} | {peer} | {ratio:F2} | {target:0.0#}, {verdict} |");
    }

    public void Profile(string name, Series series)
    {
        profiles.AddRange(["", $"| {name} | Median |", "|---|---|"]);
        profiles.AddRange(series.Figures.Select(figure => $"| {figure.Name} | {figure.Value:0.##} |"));
    }

    public void Print() => Console.WriteLine(string.Join(Environment.NewLine, comparisons.Concat(profiles)));
}
