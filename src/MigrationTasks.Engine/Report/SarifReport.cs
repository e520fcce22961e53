using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>SARIF 2.1.0: a result for each finding and, in a dry run, a note for each edit still to be made.</summary>
internal sealed class SarifReport(MigrationPlan plan, RunKind kind)
{
    private const string Schema =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private const string RootId = "SRCROOT";

    private static readonly JsonSerializerOptions Format = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly ReportPaths paths = new(plan.RootDirectory);

    public string Render()
    {
        var log = new Dictionary<string, object>
        {
            ["$schema"] = Schema,
            ["version"] = "2.1.0",
            ["runs"] = new[] { Run() },
        };
        return JsonSerializer.Serialize(log, Format) + "\n";
    }

    private static string? ToolVersion =>
        typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    private object Run()
    {
        var pendingEdits = kind is RunKind.DryRun or RunKind.Undone ? plan.Files.SelectMany(PendingEdits) : [];
        List<Finding> results = [.. plan.Findings, .. plan.Verification?.Findings ?? [], .. pendingEdits];
        var codes = results.Concat(plan.Accepted).Select(result => result.Code).DistinctBy(code => code.Id);
        var rootUri = FileUri(plan.RootDirectory).TrimEnd('/') + "/";
        return new
        {
            tool = new { driver = Driver(codes) },
            invocations = new[] { new { executionSuccessful = kind != RunKind.Stopped } },
            originalUriBaseIds = new Dictionary<string, object> { [RootId] = new { uri = rootUri } },
            columnKind = "utf16CodeUnits",
            results = results.Select(finding => Result(finding)).Concat(plan.Accepted.Select(AcceptedResult)),
            properties = new
            {
                kind,
                verdict = Verdict.Of(plan, kind).Headline,
                changedFiles = plan.Files.Count,
                remainingErrors = plan.RemainingErrors,
                uses = plan.Uses.Seen > 0 ? plan.Uses : null,
                recipes = plan.Recipes,
                packages = plan.Packages.Select(Wording.Of),
                notChecked = plan.Gaps.Count > 0 ? plan.Gaps.Select(gap => gap.What) : null,
                verification = plan.Verification is { } verification ? Outcome(verification) : null,
            },
        };
    }

    private static object Outcome(Verification verification) => new
    {
        level = verification.Level,
        failed = verification.Failed,
        newErrors = verification.NewErrors,
        brokenTests = verification.BrokenTests,
        passedTests = verification.PassedTests,
        oldFailures = verification.OldFailures,
        notVerified = verification.Unverified,
    };

    private static IEnumerable<Finding> PendingEdits(FileChange file) =>
        from edit in file.Edits
        let title = $"Rule {edit.RuleId} would edit this line"
        let code = new DiagnosticCode(edit.RuleId, Severity.Note, title, "Run `MigrateApply`.")
        select code.At(new FileLocation(file.Path, edit.Line), edit.Reason);

    private static object Driver(IEnumerable<DiagnosticCode> codes) => new
    {
        name = "MigrationTasks",
        version = ToolVersion,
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

    private static string FileUri(string path) =>
        OperatingSystem.IsWindows() ? new Uri(path).AbsoluteUri : "file://" + Escape(path);

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    /// <summary>As a note too, for the gates that go by the level alone.</summary>
    private object AcceptedResult(Finding finding) =>
        Result(finding with { Severity = Severity.Note }, suppressions: [new { kind = "inSource" }]);

    private object Result(Finding finding, object[]? suppressions = null) => new
    {
        ruleId = finding.Code.Id,
        level = finding.Severity,
        message = Message(finding.Message),

        // Code scanning services reject a result without a place.
        locations = new[] { new { physicalLocation = Place(finding.Location ?? new FileLocation(plan.EntryPath)) } },
        suppressions,
        properties = Properties(finding),
    };

    private static object? Properties(Finding finding)
    {
        if (finding is { RuleId: null, Link: null, BreaksBuild: false })
        {
            return null;
        }

        bool? breaksBuild = finding.BreaksBuild ? true : null;
        return new { rule = finding.RuleId, link = finding.Link, breaksBuild };
    }

    private object Place(FileLocation location) =>
        new { artifactLocation = Artifact(location.Path), region = Region(location) };

    private object Artifact(string path) => paths.Relative(path) is { } relative
        ? new { uri = Escape(relative), uriBaseId = RootId }
        : new { uri = FileUri(path) };

    private static object? Region(FileLocation location) => location switch
    {
        { Line: > 0, Column: > 0 } => new { startLine = location.Line, startColumn = location.Column },
        { Line: > 0 } => new { startLine = location.Line },
        _ => null,
    };
}
