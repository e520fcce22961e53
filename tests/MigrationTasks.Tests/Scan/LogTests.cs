using System.Text;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Scan;

internal sealed class LogTests : ScanTest
{
    private const string OlderWarning =
        "WARNING: The AWS SDK for Java 1.x entered maintenance mode starting July 31, 2024";

    [TestCaseSource(typeof(SavedAs), nameof(SavedAs.All))]
    public void Finds_both_warnings_in_any_encoding(SavedAs saved)
    {
        Folder.Write("app.log", saved.Save($"{saved.Letters}\r\n{OlderWarning}\r\n{saved.Letters} {Warning}"));

        var log = Scan().Logs.Single();

        Assert.That((log.Line, log.Text, log.Count), Is.EqualTo((2, OlderWarning, 2)));
    }

    [Test]
    public void Finds_the_warning_where_UTF16_was_appended_without_a_mark()
    {
        Folder.Write("app.log", [.. Bytes("started\n"), .. Encoding.Unicode.GetBytes(Warning)]);

        Assert.That(Scan().Logs.Single().Line, Is.EqualTo(2));
    }

    [TestCase("catalina.out")]
    [TestCase("APP.LOG")]
    [TestCase("app.log.1")]
    [TestCase("app.log.2026-01-31")]
    [TestCase("stderr")]
    [TestCase("container-json.log")]
    [TestCase("logs/web.server")]
    public void Knows_a_log_by_its_name_also_when_compressed(string name)
    {
        Folder.Write(name, Warning);
        Folder.Write(name + ".gz", Gzip(Bytes(Warning)));

        Assert.That(Scan().Logs.Select(log => Short(log.Path)), Is.EqualTo(new[] { name, name + ".gz" }));
    }

    [Test]
    public void Takes_source_and_notes_for_logs_only_when_they_are_named()
    {
        Folder.Write("logs/Filter.java", $"// {Warning}");
        var notes = Folder.Write("README.md", Warning);

        Assert.That(Scan().Found, Is.False);
        Assert.That(Run(Request with { Paths = [notes] }).Logs, Has.Count.EqualTo(1));
    }

    [Test]
    public void Counts_a_long_line_once_wherever_it_is_split([Values(64_500, 65_510, 65_530, 200_000)] int before)
    {
        Folder.Write("app.log", $"{new string('x', before)}{Warning}{new string('y', 100_000)}\n");

        var log = Scan().Logs.Single();

        Assert.That((log.Line, log.Count), Is.EqualTo((1, 1)));
        Assert.That(log.Text, Has.Length.LessThan(300));
    }

    [Test]
    public void Finds_old_user_agents_and_does_not_quote_the_request()
    {
        Folder.Write("access.log", """
            GET /a "aws-sdk-dotnet-coreclr/4.0.1.2 ua/2.1"
            GET /b?signature=secret "aws-sdk-dotnet-45/3.3.110.50 aws-sdk-dotnet-core/3.3.106.4"
            GET /c "aws-internal/3 aws-sdk-java/1.12.746"
            """);

        var log = Scan().Logs.Single();

        Assert.That(
            (log.Sdk, log.Line, log.Version, log.Text),
            Is.EqualTo(("aws-sdk-dotnet", 2, "3.3.110.50", (string)null)));
    }

    [TestCase("Allowed headers: Accept, User-Agent, Host")]
    [TestCase("time,user agent,message")]
    [TestCase("""{"level": "info", "userAgent": "curl/8"}""")]
    public void Does_not_take_a_log_for_a_trail(string firstLine)
    {
        Folder.Write("app.log", $"{firstLine}\n{Warning}");

        Assert.That(Scan().Logs.Single().Line, Is.EqualTo(2));
    }

    [Test]
    public void Keeps_what_it_found_in_a_log_that_is_cut_short()
    {
        var lines = Enumerable.Range(0, 5000).Select(number => $"line {number}").Prepend(Warning);
        Folder.Write("app.log.gz", Gzip(Bytes(string.Join('\n', lines)))[..^100]);

        Assert.That(Scan("MIG6002 app.log.gz").Logs, Has.Count.EqualTo(1));
    }
}
