using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using MigrationTasks.Analyzer;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Docs;

public partial class DiagnosticsPageTests
{
    private static readonly string Page = Path.Combine(RealPackages.RepositoryRoot, "docs", "diagnostics.md");

    private static readonly List<DiagnosticCode> Codes =
    [
        .. new[] { typeof(DiagnosticCode), typeof(Planner), typeof(AnalyzerCodes) }
            .SelectMany(type => CodeLists(type.Assembly))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(DiagnosticCode))
            .Select(field => (DiagnosticCode)field.GetValue(null))
            .OrderBy(code => code.Id, StringComparer.Ordinal),
    ];

    [Test]
    public void No_code_has_two_meanings() =>
        Assert.That(Codes.Select(code => code.Id), Is.Unique.And.All.Match(@"^MIG\d{4}$"));

    [Test]
    public void Lists_every_code_once_as_the_source_describes_it()
    {
        var rows = Codes.Select(Row).ToList();
        var listed = File.ReadLines(Page).Where(line => line.StartsWith("| MIG", StringComparison.Ordinal)).ToList();
        var missing = string.Join("\n", rows.Except(listed));
        var extra = string.Join("\n", listed.Except(rows));

        Assert.That(listed, Is.EqualTo(rows), $"Add:\n{missing}\nRemove:\n{extra}");
    }

    [Test]
    public void The_manual_names_only_codes_that_exist()
    {
        var named = Manual.Pages.SelectMany(page => Code().Matches(File.ReadAllText(page)));

        Assert.That(named.Select(match => match.Value).Except(Codes.Select(code => code.Id)), Is.Empty);
    }

    private static string Row(DiagnosticCode code) =>
        $"| {code.Id} | {code.Severity.ToString().ToLowerInvariant()} | {code.Title} | {code.Advice} |";

    /// <summary>By name, because some of the engine's other types load only beside MSBuild.</summary>
    private static List<Type> CodeLists(Assembly assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly.Location));
        var metadata = image.GetMetadataReader();
        return
        [
            .. metadata.TypeDefinitions
                .Select(metadata.GetTypeDefinition)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")
                .Where(name => name.EndsWith("Codes", StringComparison.Ordinal))
                .Select(assembly.GetType),
        ];
    }

    [GeneratedRegex(@"MIG\d{4}")]
    private static partial Regex Code();
}
