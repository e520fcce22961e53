namespace MigrationTasks.Tests.Sweep;

/// <param name="Subject">The full name of the property that was read or varied, or else of the operation.</param>
/// <param name="Place">Where it shows: <c>value</c>, or a path that starts with <c>sent</c> or <c>result</c>.</param>
/// <param name="V3">What V3 has there.</param>
/// <param name="V4">What V4 has there.</param>
internal sealed record Difference(string Subject, string Place, string V3, string V4)
{
    public static IEnumerable<Difference> Between(Observation v3, Observation v4, string subject, string place)
    {
        if (v3.Shape != v4.Shape)
        {
            return [new(subject, place, v3.Text, v4.Text)];
        }

        if (v3.Model is { } model)
        {
            // A property that one version lacks is the compiler's to find.
            return v3.Parts.Keys.Intersect(v4.Parts.Keys)
                .SelectMany(name => Between(v3.Parts[name], v4.Parts[name], $"{model.FullName}.{name}", "value"));
        }

        return v3.Parts.Keys.Union(v4.Parts.Keys)
            .SelectMany(name => Between(Part(v3, name), Part(v4, name), subject, $"{place}/{name}"));
    }

    public override string ToString() => $"{Subject} | {Place} | {V3} -> {V4}";

    private static Observation Part(Observation whole, string name) =>
        whole.Parts.GetValueOrDefault(name, Observation.Absent);
}
