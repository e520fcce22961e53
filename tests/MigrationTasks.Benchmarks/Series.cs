namespace MigrationTasks.Benchmarks;

/// <summary>The runs of one command.</summary>
internal sealed class Series
{
    private readonly List<Sample> samples = [];

    public double Seconds => Median(samples.Select(sample => sample.Seconds));

    public IEnumerable<(string Name, double Value)> Figures => samples
        .SelectMany(sample => sample.Figures)
        .GroupBy(figure => figure.Key, figure => figure.Value, (name, values) => (name, Median(values)));

    public void Add(Sample sample) => samples.Add(sample);

    public override string ToString() =>
        $"{Seconds:F2} s ({samples.Min(sample => sample.Seconds):F2} to {samples.Max(sample => sample.Seconds):F2})";

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
