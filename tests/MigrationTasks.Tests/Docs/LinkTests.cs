using System.Text.RegularExpressions;

namespace MigrationTasks.Tests.Docs;

public partial class LinkTests
{
    [Test]
    public void The_readme_lists_every_page() => Assert.That(Manual.Topics.Except(Links(Manual.Readme).Select(link => link.File)), Is.Empty);

    [Test]
    public void Every_link_leads_somewhere() => Assert.That(
        Manual.Pages.SelectMany(Links).Where(link => !Path.Exists(link.File) || (link.Anchor.Length > 0 && !Anchors(link.File).Contains(link.Anchor))),
        Is.Empty);

    private static IEnumerable<(string File, string Anchor)> Links(string page) => LocalLink().Matches(File.ReadAllText(page)).Select(link =>
        (link.Groups["file"].Length == 0 ? page : Path.GetFullPath(link.Groups["file"].Value, Path.GetDirectoryName(page)), link.Groups["anchor"].Value));

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(heading => string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    [GeneratedRegex(@"(?<=\w|`)\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
