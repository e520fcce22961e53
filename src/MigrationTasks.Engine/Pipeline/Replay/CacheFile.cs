using System.Text.Json;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>A value that only saves time: if it cannot be read or written, the run does the work again.</summary>
internal static class CacheFile
{
    /// <summary>
    /// Null if it is missing, damaged or stored under another key. The key must change whenever the value's shape does.
    /// </summary>
    public static T? Read<T>(string path, string key)
        where T : class
    {
        try
        {
            if (File.ReadAllText(path).Split('\n', 2) is not [var storedKey, var json] || storedKey != key)
            {
                return null;
            }

            return JsonSerializer.Deserialize<T>(json);
        }
        catch (Exception exception) when (exception is JsonException || FileError.Is(exception))
        {
            return null;
        }
    }

    public static void Write<T>(string path, string key, T value)
    {
        try
        {
            File.WriteAllText(path, $"{key}\n{JsonSerializer.Serialize(value)}");
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            // The next run plans again.
        }
    }
}
