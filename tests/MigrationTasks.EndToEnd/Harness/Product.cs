namespace MigrationTasks.EndToEnd.Harness;

/// <summary>Our own packages, each packed at most once in a run.</summary>
internal static class Product
{
    private static readonly Lazy<string> PackedTasks = new(() => Pack("MigrationTasks"));
    private static readonly Lazy<string> PackedTool = new(() => Pack("MigrationTasks.Engine"));

    /// <summary>New in every run, so that no cached copy can stand in for the package.</summary>
    public static string Version { get; } = $"0.0.1-t{DateTime.UtcNow.Ticks}";

    /// <summary>A feed with the MigrationTasks package.</summary>
    public static string Feed => PackedTasks.Value;

    /// <summary>A feed with the MigrationTasks.Tool package.</summary>
    public static string ToolFeed => PackedTool.Value;

    /// <summary>The engine as built, which is what the tool runs.</summary>
    public static string Engine => Path.Combine(
        Checkout.Root, "src", "MigrationTasks", "bin", Checkout.Configuration, "engine", "MigrationTasks.Engine.dll");

    private static string Pack(string project)
    {
        var feed = Path.Combine(TestRun.Folder, $"{project} feed");
        string[] pack =
            ["pack", "--no-build", "-c", Checkout.Configuration, "-o", feed, $"-p:PackageVersion={Version}"];
        Cli.Run("dotnet", Path.Combine(Checkout.Root, "src", project), pack).Succeeds();
        return feed;
    }
}
