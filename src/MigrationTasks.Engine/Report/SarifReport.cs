using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>SARIF 2.1.0: a result for each finding and, in a dry run, a note for each edit that is still to be made.</summary>
internal sealed class SarifReport(MigrationPlan plan, RunKind kind)
{
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    private const string RootId = "SRCROOT";

    private static readonly JsonSerializerOptions Format = new()
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly ReportPaths paths = new(plan.RootDirectory);

    public string Render()
    {
        List<Finding> results = [.. plan.Findings, .. kind == RunKind.DryRun ? plan.Files.SelectMany(PendingEdits) : []];
        var run = new
        {
            tool = new { driver = Driver(results.Select(result => result.Code).DistinctBy(code => code.Id)) },
            invocations = new[] { new { executionSuccessful = kind != RunKind.Stopped } },
            originalUriBaseIds = new Dictionary<string, object> { [RootId] = new { uri = FileUri(plan.RootDirectory).TrimEnd('/') + "/" } },
            columnKind = "utf16CodeUnits",
            results = results.Select(Result),
            properties = new
            {
                kind,
                verdict = Verdict.Of(plan, kind).Headline,
                changedFiles = plan.Files.Count,
                remainingErrors = plan.RemainingErrors,
                recipes = plan.Recipes,
                packages = plan.Packages.Select(Wording.Of),
            },
        };
        return JsonSerializer.Serialize(new Dictionary<string, object> { ["$schema"] = Schema, ["version"] = "2.1.0", ["runs"] = new[] { run } }, Format) + "\n";
    }

    private static IEnumerable<Finding> PendingEdits(FileChange file) => file.Edits.Select(edit =>
        new DiagnosticCode(edit.RuleId, Severity.Note, $"Rule {edit.RuleId} would edit this line", "Run `MigrateApply`.")
            .At(new FileLocation(file.Path, edit.Line), edit.Reason));

    private static object Driver(IEnumerable<DiagnosticCode> codes) => new
    {
        name = "MigrationTasks",
        version = typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion,
        rules = codes.Select(code => new
        {
            id = code.Id,
            shortDescription = Message(code.Title),
            help = Message(code.Advice),
            defaultConfiguration = new { level = code.Severity },
        }),
    };

    /// <summary>A single brace would start a placeholder.</summary>
    private static object Message(string text) => new { text = text.Replace("{", "{{").Replace("}", "}}") };

    private static string FileUri(string path) => OperatingSystem.IsWindows() ? new Uri(path).AbsoluteUri : "file://" + Escape(path);

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    private object Result(Finding finding) => new
    {
        ruleId = finding.Code.Id,
        level = finding.Severity,
        message = Message(finding.Message),

        // Code scanning services reject a result without a place.
        locations = new[] { new { physicalLocation = Place(finding.Location ?? new FileLocation(plan.EntryPath)) } },
        properties = finding is { RuleId: null, Link: null } ? null : new { rule = finding.RuleId, link = finding.Link },
    };

    private object Place(FileLocation location) => new
    {
        artifactLocation = paths.Relative(location.Path) is { } relative
            ? new { uri = Escape(relative), uriBaseId = (string?)RootId }
            : new { uri = FileUri(location.Path), uriBaseId = (string?)null },
        region = location.Line > 0 ? new { startLine = location.Line, startColumn = location.Column > 0 ? location.Column : (int?)null } : null,
    };
}
