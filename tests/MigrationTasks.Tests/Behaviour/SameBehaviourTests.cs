using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Tests.Files;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Behaviour;

/// <summary>
/// Runs one program on the real V3, migrated on the real V4, and merely bumped to V4, and compares what each prints
/// and sends.
/// </summary>
[Platform(Exclude = "Win", Reason = "A process cannot be given a time zone of its own there.")]
internal sealed class SameBehaviourTests
{
    private IReadOnlyDictionary<string, List<string>> original;
    private IReadOnlyDictionary<string, List<string>> migrated;
    private IReadOnlyDictionary<string, List<string>> bumped;
    private Outcome outcome;

    private static IEnumerable<string> Silent => ScenariosOf("Silent.cs");

    private static IEnumerable<string> All => Silent.Concat(ScenariosOf("Loud.cs"));

    [OneTimeSetUp]
    public void RunAllThree()
    {
        outcome = Migrations.AwsSdkV4.Run(Source("Host.cs"), Source("Silent.cs"), Source("Loud.cs"));
        using var server = new FakeAws();
        original = Run(server, RealPackages.AwsV3, Source("Host.cs"), Source("Silent.cs"), Source("Loud.cs"));
        migrated = Run(server, RealPackages.AwsV4, [.. outcome.Files]);
        bumped = Run(server, RealPackages.AwsV4, Source("Host.cs"), Source("Silent.cs"));
    }

    [Test]
    public void Local_time_is_not_utc() => Assert.That(original["offset"], Is.EqualTo(new[] { "09:00:00" }));

    [Test]
    public void Nothing_is_left_to_a_person() => Assert.That(outcome.Warnings, Is.Empty);

    [TestCaseSource(nameof(All))]
    public void The_migrated_program_prints_and_sends_the_same(string scenario)
    {
        Assert.That(original[scenario], Is.Not.Empty.And.None.StartsWith("crashed"));
        Assert.That(migrated[scenario], Is.EqualTo(original[scenario]), string.Join("\n", migrated[scenario]));
    }

    [TestCaseSource(nameof(Silent))]
    public void A_bare_bump_does_not(string scenario) =>
        Assert.That(bumped[scenario], Is.Not.EqualTo(original[scenario]));

    private static string Source(string file) => File.ReadAllText(
        Path.Combine(RealPackages.RepositoryRoot, "tests", "MigrationTasks.Tests", "Behaviour", "Programs", file));

    private static IEnumerable<string> ScenariosOf(string file) => CSharpSyntaxTree.ParseText(Source(file))
        .GetRoot()
        .DescendantNodes()
        .OfType<MethodDeclarationSyntax>()
        .Select(method => method.Identifier.Text);

    private static IReadOnlyDictionary<string, List<string>> Run(
        FakeAws server, IReadOnlyList<PortableExecutableReference> packages, params string[] files)
    {
        using var folder = new TemporaryFolder();
        var program = Build(folder, packages, files);
        return server.Record(() =>
        {
            var start = new ProcessStartInfo("dotnet", [program, server.Address]) { RedirectStandardError = true };
            using var process = Process.Start(Isolated(start, folder.Root));
            var errors = process.StandardError.ReadToEnd();
            process.WaitForExit();
            Assert.That(process.ExitCode, Is.Zero, errors);
        });
    }

    /// <summary>Gives the path of the program, which has all that it needs beside it.</summary>
    private static string Build(
        TemporaryFolder folder, IReadOnlyList<PortableExecutableReference> packages, string[] files)
    {
        var usings = string.Concat(Migrations.AwsSdkV4.GlobalUsings.Select(name => $"global using {name};"));
        var trees = files.Append(usings).Select(text => CSharpSyntaxTree.ParseText(text));
        var program = CSharpCompilation.Create("Program", trees, [.. RealPackages.Platform, .. packages]);
        var problems = program.Emit(folder["Program.dll"]).Diagnostics;
        Assert.That(problems.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);

        var runtimeConfig = Path.ChangeExtension(typeof(FakeAws).Assembly.Location, ".runtimeconfig.json");
        File.Copy(runtimeConfig, folder["Program.runtimeconfig.json"]);
        foreach (var package in packages)
        {
            File.Copy(package.FilePath, folder[Path.GetFileName(package.FilePath)]);
        }

        return folder["Program.dll"];
    }

    /// <summary>The program sees no account, profile or proxy of the machine, and asks no metadata service.</summary>
    private static ProcessStartInfo Isolated(ProcessStartInfo start, string home)
    {
        foreach (var name in start.Environment.Keys.Where(IsAccountOrProxy).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["HOME"] = home;
        start.Environment["AWS_EC2_METADATA_DISABLED"] = "true";
        start.Environment["AWS_REGION"] = "us-east-1";
        start.Environment["TZ"] = "Asia/Tokyo";
        return start;
    }

    private static bool IsAccountOrProxy(string variable) =>
        variable.StartsWith("AWS_", StringComparison.Ordinal)
        || variable.EndsWith("_proxy", StringComparison.OrdinalIgnoreCase);
}
