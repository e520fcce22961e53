using System.Text.RegularExpressions;

namespace MigrationTasks.Tests.Docs;

public partial class LinkTests
{
    [Test]
    public void The_readme_lists_every_page() =>
        Assert.That(Manual.Topics.Except(Links(Manual.Readme).Select(link => link.File)), Is.Empty);

    [Test]
    public void Every_link_leads_somewhere() => Assert.That(Manual.Pages.SelectMany(Links).Where(IsBroken), Is.Empty);

    private static bool IsBroken((string File, string Anchor) link) =>
        !Path.Exists(link.File) || (link.Anchor.Length > 0 && !Anchors(link.File).Contains(link.Anchor));

    private static IEnumerable<(string File, string Anchor)> Links(string page)
    {
        foreach (Match link in LocalLink().Matches(File.ReadAllText(page)))
        {
            var relative = link.Groups["file"].Value;
            var file = relative == "" ? page : Path.GetFullPath(relative, Path.GetDirectoryName(page));
            yield return (file, link.Groups["anchor"].Value);
        }
    }

    private static IEnumerable<string> Anchors(string page) =>
        File.ReadLines(page).Where(line => line.StartsWith('#')).Select(Anchor);

    private static string Anchor(string heading)
    {
        var hyphenated = heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-');
        return string.Concat(hyphenated.Where(c => char.IsLetterOrDigit(c) || c is '-' or '_'));
    }

    [GeneratedRegex(@"(?<=\w|`)\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
