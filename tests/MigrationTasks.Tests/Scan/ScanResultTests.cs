using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Scan;

internal sealed class ScanResultTests : ScanTest
{
    private static readonly string Format1 = File.ReadAllText(
        Path.Combine(RealPackages.RepositoryRoot, "tests", "MigrationTasks.Tests", "Scan", "scan-v1.json"));

    private static ScanResult Stored => JsonSerializer.Deserialize<ScanResult>(Format1, ScanJson.Options);

    [Test]
    public void Writes_format_1_as_it_was_first_written()
    {
        Assert.That(Scan().Format, Is.EqualTo(Stored.Format));
        Assert.That(
            JsonNode.Parse(Encoding.UTF8.GetString(ScanJson.Of(Stored))).ToJsonString(),
            Is.EqualTo(JsonNode.Parse(Format1).ToJsonString()));
    }

    [Test]
    public void Prints_a_table_for_each_method()
    {
        var json = Format1.Replace("/shop", Folder.Root.Replace('\\', '/'));
        var result = JsonSerializer.Deserialize<ScanResult>(json, ScanJson.Options);

        Assert.That(string.Join('\n', new ScanSummary(result).Lines()), Is.EqualTo($"""

            Acme 1 is in use. Move to Acme 2.

              Project         Services used  Package          Brought in by
              Web/Web.csproj  Mail           Acme.Mail 1.2.0  direct
                                             Acme.Text 1.0.0  Alerts > Pager 3.0.0

              Build file        Package          Successor
              Web/Web.csproj:7  Acme.Mail 1.2.0  Acme.Mail 2.x

              Artifact                Relation  Package
              web.zip!/Acme.Core.dll  contains  Acme.Core 1.1.0

              Log        Lines  Trace
              web.log:3  2      the SDK's warning

              Caller    Version  Service  Calls  First seen (UTC)  Last seen (UTC)
              role/Web  1.2.0    mail     1,200  2025-07-01 02:23  2025-07-09 18:00

            Read 5 files in {Folder.Root}: found Acme 1. The result is incomplete for 1 file; see the warnings.
            """));
    }

    [Test]
    public void Says_plainly_that_it_found_nothing() => Assert.That(
        new ScanSummary(Scan()).Lines().Last(),
        Is.EqualTo($"Read 0 files in {Folder.Root}: found no old SDK."));

    [Test]
    public void Keeps_a_table_short_and_the_files_text_on_its_line()
    {
        var callers = Enumerable.Range(0, 60).Select(number => Stored.Callers[0] with { Caller = $"{number}\n\e[2J" });

        var lines = new ScanSummary(Stored with { Callers = [.. callers] }).Lines().ToList();

        Assert.That(lines.Count(line => line.Contains("??[2J")), Is.EqualTo(50));
        Assert.That(lines, Does.Contain("  ... and 10 more rows in scan.json"));
    }
}
