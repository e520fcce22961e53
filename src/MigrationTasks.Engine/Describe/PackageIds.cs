namespace MigrationTasks.Engine.Describe;

/// <summary>NuGet compares ids in any letter case.</summary>
internal static class PackageIds
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? left, string? right) => Comparer.Equals(left, right);
}
