using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;

namespace MigrationTasks.Tests.Recorded;

/// <summary>The engine's reports as they are kept on disk.</summary>
internal static class Recording
{
    private const string UpdateVariable = "MIGRATIONTASKS_RECORD";

    private static readonly JsonSerializerOptions OneLine = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string PatchOf(MigrationPlan plan) => Encoding.UTF8.GetString(Patch.Of(plan));

    /// <summary>A dry run's SARIF without the version and the machine's path, with a line for each result.</summary>
    public static string SarifOf(MigrationPlan plan)
    {
        var sarif = JsonNode.Parse(new SarifReport(plan, RunKind.DryRun).Render());
        var run = sarif["runs"][0].AsObject();
        run.Remove("originalUriBaseIds");
        run["tool"]["driver"].AsObject().Remove("version");

        string[] lineStarts = ["{\"id\":", "\"invocations\":", "{\"ruleId\":", "\"properties\":{\"kind\":"];
        var text = new StringBuilder(sarif.ToJsonString(OneLine));
        foreach (var start in lineStarts)
        {
            text.Replace(start, "\n" + start);
        }

        return text + "\n";
    }

    /// <summary>The ids of the rules that edit or report in a recorded SARIF file.</summary>
    public static IEnumerable<string> RulesIn(string path) =>
        JsonNode.Parse(File.ReadAllText(path))["runs"][0]["results"].AsArray()
            .Select(result => (string)(result["properties"]?["rule"] ?? result["ruleId"]));

    /// <summary>Compares a report with its recording, or records it if the environment asks for that.</summary>
    public static void AssertSame(string path, string actual)
    {
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, actual);
        }

        var name = Path.GetRelativePath(RecordedInput.Root, path);
        var advice = $"If the result is right, run this test with {UpdateVariable}=1 and review the change.";
        if (!File.Exists(path))
        {
            Assert.Fail($"{name} is missing. {advice}");
            return;
        }

        var recorded = File.ReadAllText(path);
        if (recorded != actual)
        {
            Assert.Fail($"{name} differs. {advice}\n{Difference(recorded, actual)}");
        }
    }

    /// <summary>The lines that only one side has. A change of order alone shows as the whole new text.</summary>
    private static string Difference(string recorded, string actual)
    {
        var oldLines = recorded.Split('\n');
        var newLines = actual.Split('\n');
        string[] lines =
        [
            .. oldLines.Except(newLines).Select(line => $"recorded: {line}"),
            .. newLines.Except(oldLines).Select(line => $"now:      {line}"),
        ];
        return lines.Length > 0 ? string.Join("\n", lines) : actual;
    }
}
