using System.Diagnostics;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Report;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Report;

/// <summary>The page's script, run by a real browser where the machine has one.</summary>
internal sealed class BrowserTests
{
    private const string UseTheFilters = """
        <script>
        const seen = [];
        function choose(id, label) {
          const control = byId(id);
          control.value = control.options ? [...control.options].find(option => option.text.startsWith(label)).value : label;
          control.dispatchEvent(new Event("input", { bubbles: true }));
          const hunks = all(".hunk").filter(hunk => hunk.checkVisibility()).length;
          seen.push(byId("no-match").hidden ? `${all("#files .count")[0].textContent} files, ${hunks} hunks` : "nothing");
        }
        byId("unfold").click();
        choose("project", "Project3/");
        choose("rule", "rule-3 ");
        choose("path", " FILE103.");
        choose("path", "no such file");
        document.title = seen.join("; ");
        </script>
        """;

    private static readonly string[] Headless =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync",
        .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
    ];

    [Test]
    public void Filters_five_thousand_edits_by_project_rule_and_path()
    {
        using var folder = new TemporaryFolder();
        var report = new HtmlReport(Plans.Huge, RunKind.DryRun).Render();
        var page = new Uri(folder.Write("report.html", report.Replace("</body>", UseTheFilters + "</body>")));
        string[] arguments = [.. Headless, $"--user-data-dir={folder["profile"]}", "--dump-dom", page.AbsoluteUri];

        using var browser = Process.Start(new ProcessStartInfo(Browser(), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        browser.BeginErrorReadLine();
        var title = Regex.Match(browser.StandardOutput.ReadToEnd(), "<title>(.*)</title>").Groups[1].Value;
        browser.WaitForExit();

        Assert.That(
            title,
            Is.EqualTo("50 of 500 files, 500 hunks; 20 of 500 files, 20 hunks; 1 of 500 files, 1 hunks; nothing"));
    }

    private static string Browser() => Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        .SelectMany(_ => new[] { "google-chrome", "chromium" }, Path.Combine)
        .FirstOrDefault(File.Exists) ?? throw new IgnoreException("Neither chromium nor google-chrome is on the PATH.");
}
