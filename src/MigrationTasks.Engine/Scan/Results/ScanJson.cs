using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Results;

internal static class ScanJson
{
    public const string FileName = "scan.json";

    public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static byte[] Of(ScanResult result) => [.. JsonSerializer.SerializeToUtf8Bytes(result, Options), (byte)'\n'];

    /// <summary>An earlier result quotes the logs, and must not count as one.</summary>
    public static bool IsResult(ScanFile file) =>
        file.Extension == ".json" && file.Content.Head.IndexOf("\"filesRead\":"u8) >= 0;
}
