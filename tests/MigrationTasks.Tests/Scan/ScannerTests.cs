using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Scan;

internal sealed class ScannerTests : ScanTest
{
    [Test]
    public void Leaves_out_tool_folders_exclusions_and_its_own_result()
    {
        string[] logs =
        [
            "a.log", "old/b.log", "deep/er/skip.log", "vendor/c.log",
            ".git/d.log", "node_modules/e.log", "App/obj/f.log",
        ];
        foreach (var log in logs)
        {
            Folder.Write(log, Warning);
        }

        Folder.Write("App/App.csproj", "<Project />");
        Folder.Write("earlier/scan.json", ScanJson.Of(Scan()));

        var result = Run(Request with { ExcludedPaths = ["old/", @"**\skip.*", Folder["vendor"]] });

        Assert.That(result.Logs.Select(log => Short(log.Path)), Is.EqualTo(new[] { "a.log" }));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Links need a privilege there.")]
    public void Reads_each_file_once_however_it_is_reached()
    {
        var log = Folder.Write("logs/app.log", Warning);
        File.CreateSymbolicLink(Folder["current.log"], log);
        Directory.CreateSymbolicLink(Folder["logs/loop"], Folder.Root);
        File.CreateSymbolicLink(Folder["gone.log"], Folder["nowhere"]);

        var result = Run(Request with { Paths = [Folder.Root, Folder["logs"], log] });

        Assert.That(result.Logs.Select(use => Short(use.Path)), Is.EqualTo(new[] { "logs/app.log" }));
        Assert.That(result.Problems, Is.Empty);
    }

    [Test]
    public void Refuses_every_missing_path_at_once()
    {
        var request = Request with { Paths = [Folder["a"], Folder.Root, Folder["b"]] };

        var errors = Assert.Throws<MigrationException>(() => Run(request)).Findings;

        Assert.That(
            errors.Select(error => $"{error.Code.Id} {Short(error.Location.Path)}"),
            Is.EqualTo(new[] { "MIG6001 a", "MIG6001 b" }));
    }

    [Test]
    public void Looks_for_an_SDK_that_the_user_defines()
    {
        var definition = Folder.Write("acme.yaml", """
            format: 1
            name: acme
            title: Acme 1
            ecosystem: nuget
            packages: [{ from: Acme.Legacy.*, to: Acme.* }]
            logMessages: [Acme 1 is retired]
            """);
        Folder.Write("packages.config", """<packages><package id="Acme.Legacy.Mail" version="7.0" /></packages>""");
        Folder.Write("app.log", "Acme 1 is retired");

        var result = Run(Request, OldSdks.Load([definition]));

        Assert.That(result.Sdks.Where(sdk => sdk.Found).Select(sdk => sdk.Name), Is.EqualTo(new[] { "acme" }));
        Assert.That(result.BuildFiles.Single().Successors, Is.EqualTo(new[] { "Acme.Mail" }));
        Assert.That(result.Logs, Has.Count.EqualTo(1));
    }

    [TestCase("format: 2", "reads format 1")]
    [TestCase("format: 1\nversions: before four", "not a version range")]
    [TestCase("format: 1\nuserAgents: { match: '(' }", "not a regular expression")]
    [TestCase("format: 1\nlogMessages: ['']", "every line")]
    [TestCase("format: 1\nlogs: x", "Unknown key 'logs'")]
    public void Refuses_a_wrong_definition_with_its_place(string yaml, string cause)
    {
        var definition = Folder.Write("acme.yaml", $"name: acme\ntitle: Acme\necosystem: nuget\n{yaml}");

        var error = Assert.Throws<MigrationException>(() => OldSdks.Load([definition])).Findings.Single();

        Assert.That(error.ToString(), Does.StartWith($"{definition}(").And.Contain(cause));
    }
}
