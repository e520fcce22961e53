using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

/// <summary>The analyzer that comes with AWSSDK.Core 4 warns of .NET 6, as AWSSDK3000.</summary>
internal sealed class PackageAnalyzerTests
{
    private const string Code = "AWSSDK3000";
    private const string Source =
        """[assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v6.0")]""";

    private static readonly GeneratorLoader Loader = new();

    private static readonly CSharpCompilationOptions Lenient = new(OutputKind.DynamicallyLinkedLibrary);
    private static readonly CSharpCompilationOptions Strict =
        Lenient.WithGeneralDiagnosticOption(ReportDiagnostic.Error);

    private static string[] Analyzers
    {
        get
        {
            var package = Path.GetFullPath("../../..", RealPackages.Of("AWSSDK.Core/4.1.1.1").Single().FilePath);
            return Directory.GetFiles(Path.Combine(package, "analyzers", "dotnet", "cs"), "*.dll");
        }
    }

    [Test]
    public void A_warning_that_is_an_error_breaks_the_build()
    {
        var finding = Check(Strict).Single();

        Assert.That(finding.BreaksBuild);
        Assert.That(finding.ToString(), Does.Contain("warning MIG2206: The build of App.csproj will fail")
            .And.Contain($"{Code}: ")
            .And.EndWith("add its code to `NoWarn`."));
    }

    [Test]
    public void Follows_the_settings_for_its_code()
    {
        Assert.That(Check(Lenient), Is.Empty);
        Assert.That(Check(With(Lenient, ReportDiagnostic.Error)), Has.One.Items);
        Assert.That(Check(With(Strict, ReportDiagnostic.Suppress)), Is.Empty);
        Assert.That(Check(With(Strict, ReportDiagnostic.Warn)), Is.Empty);
    }

    [Test]
    public void Follows_MSBuilds_settings()
    {
        Assert.That(Check(Lenient, new(AllAreErrors: true, Errors: [], NotErrors: [])), Has.One.Items);
        Assert.That(Check(Lenient, new(AllAreErrors: true, Errors: [], NotErrors: [Code])), Is.Empty);
    }

    [Test]
    public void What_the_old_packages_analyzers_report_too_is_not_new()
    {
        var sameUnderAnotherPath = Analyzers.Select(path => path.Replace("analyzers", "./analyzers"));

        Assert.That(Check(Strict, old: [.. sameUnderAnotherPath]), Is.Empty);
    }

    private static CSharpCompilationOptions With(CSharpCompilationOptions options, ReportDiagnostic severity) =>
        options.WithSpecificDiagnosticOptions([KeyValuePair.Create(Code, severity)]);

    private static List<Finding> Check(
        CSharpCompilationOptions options, WarningSettings settings = null, string[] old = null)
    {
        var tree = CSharpSyntaxTree.ParseText(Source, path: "Info.cs");
        var sources = CSharpCompilation.Create("App", [tree], RealPackages.Platform, options);
        var index = new SourceIndex([new("App.csproj", Side(old ?? []), Side(Analyzers), [])], (_, _) => default);
        return [.. new PackageAnalyzers(index, new(index, [], []), new(), CancellationToken.None).Check()];

        ProjectCompilation Side(string[] paths) => new(sources, [])
        {
            Analyzers = new(paths, new AnalyzerOptions([]), settings ?? WarningSettings.None, Loader),
        };
    }
}
