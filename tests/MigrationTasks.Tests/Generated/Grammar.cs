using System.Text.RegularExpressions;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Generated;

/// <summary>
/// The forms that programs are made of, from the files under <c>Forms</c>. A section starts with
/// <c>[kinds = type] if feature</c>, and has a form on each line; <see cref="Phrase"/> explains those. The first
/// section of a kind has the forms that end a nesting, the simplest first. Each section is as likely as any other.
/// </summary>
internal sealed partial class Grammar
{
    private readonly List<Section> sections = [];

    public Grammar(params string[] files)
    {
        var lines = files.SelectMany(file => TestCode.Unfold(Read(file + ".txt")).Split('\n'));
        List<string> forms = [];
        foreach (var line in lines.Where(line => line.Length > 0 && !line.StartsWith("//", StringComparison.Ordinal)))
        {
            if (Header().Match(line) is not { Success: true, Groups: var parts })
            {
                forms.Add(line);
                continue;
            }

            forms = [];
            var kinds = parts["kinds"].Value.Split(' ');
            sections.AddRange(
                kinds.Select(kind => new Section(kind, parts["type"].Value, parts["feature"].Value, forms)));
        }
    }

    public static string Read(string file) => File.ReadAllText(
        Path.Combine(RealPackages.RepositoryRoot, "tests", "MigrationTasks.Tests", "Generated", "Forms", file));

    /// <summary>The declarations of all the variables that a program may use.</summary>
    public IReadOnlyList<Phrase> State(IReadOnlyList<string> features, Random random) =>
        [.. FormsOf("state").Select(form => Fill("state", form, kind => Pick(kind, depth: 1, features, random)))];

    public Phrase Pick(string kind, int depth, IReadOnlyList<string> features, Random random)
    {
        var usable = sections.FindAll(section => section.Kind == kind && section.Suits(features));
        var chosen = depth > 0 ? usable[random.Next(usable.Count)] : usable[0];
        var form = chosen.Forms[random.Next(chosen.Forms.Count)];
        return Fill(kind, form, part => Pick(part, depth - random.Next(1, 3), features, random));
    }

    public Phrase Simplest(string kind) => Fill(kind, FormsOf(kind).First(), Simplest);

    [GeneratedRegex(@"^\[(?<kinds>[a-z ]+?)( = (?<type>.+))?\]( if (?<feature>\w+))?$")]
    private static partial Regex Header();

    private IEnumerable<string> FormsOf(string kind) =>
        sections.Where(section => section.Kind == kind).SelectMany(section => section.Forms);

    private Phrase Fill(string kind, string form, Func<string, Phrase> part)
    {
        var type = sections.First(section => section.Kind == kind).Type;
        var own = TypeMark().Replace(form.Replace("#same", "#" + kind), type);
        return new(kind, own, [.. Phrase.KindsIn(own).Select(part)]);
    }

    /// <summary>Any <c>%</c> but the operator.</summary>
    [GeneratedRegex(@"%(?! \d)")]
    private static partial Regex TypeMark();

    private sealed record Section(string Kind, string Type, string Feature, List<string> Forms)
    {
        public bool Suits(IReadOnlyList<string> features) => Feature.Length == 0 || features.Contains(Feature);
    }
}
