namespace MigrationTasks.Tests.Sweep;

/// <summary>
/// Hides this machine's AWS settings from the process, and puts it in a time zone other than UTC, until it is disposed.
/// Both are process-wide, so a fixture that uses this must not run in parallel.
/// </summary>
internal sealed class Isolation : IDisposable
{
    private readonly Dictionary<string, string> before = [];

    public Isolation()
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        foreach (var name in names.Where(name => name.StartsWith("AWS_", StringComparison.Ordinal)))
        {
            Set(name, null);
        }

        var missingFile = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        Set("AWS_CONFIG_FILE", missingFile);
        Set("AWS_SHARED_CREDENTIALS_FILE", missingFile);
        Set("AWS_EC2_METADATA_DISABLED", "true");
        Set("AWS_REGION", "us-east-1");
        Set("TZ", "Asia/Tokyo");
        TimeZoneInfo.ClearCachedData();
    }

    public void Dispose()
    {
        foreach (var (name, value) in before)
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        TimeZoneInfo.ClearCachedData();
    }

    private void Set(string name, string value)
    {
        before.TryAdd(name, Environment.GetEnvironmentVariable(name));
        Environment.SetEnvironmentVariable(name, value);
    }
}
