using System.Text.RegularExpressions;

namespace MigrationTasks.Tests.Generated;

/// <summary>
/// A form with its holes filled. In a form, <c>#kind</c> is a hole, and so is <c>@kind</c>, which is filled alike
/// wherever it stands. <c>$name</c> is a new name. A function that the form needs follows <c> ~ </c>, and members of
/// the class follow <c> ~~ </c>.
/// </summary>
internal sealed partial record Phrase(string Kind, string Form, IReadOnlyList<Phrase> Parts)
{
    public static IEnumerable<string> KindsIn(string form) => HolesIn(form).Select(hole => hole.Groups[1].Value);

    /// <summary>The phrases that differ from this one in one place, where they are simpler.</summary>
    public IEnumerable<Phrase> Simpler(Grammar grammar)
    {
        var inPlace = Descendants().Where(inner => inner.Kind == Kind).Prepend(grammar.Simplest(Kind));
        var inParts = Parts.SelectMany((part, index) => part.Simpler(grammar).Select(other => With(index, other)));
        return inPlace.Concat(inParts);
    }

    /// <summary>Gives the code, and puts what must be declared elsewhere into the declarations.</summary>
    public string Write(Declarations declarations)
    {
        var number = declarations.NextNumber();
        var holes = HolesIn(Form).Zip(Parts, (hole, part) => (Key: KeyOf(hole), Code: part.Write(declarations)));
        var codeByHole = holes.ToDictionary(hole => hole.Key, hole => hole.Code);
        var text = Mark().Replace(Form, mark => IsName(mark) ? mark.Groups[1].Value + number : codeByHole[KeyOf(mark)]);
        if (text.Split(" ~~ ") is [var use, var members])
        {
            declarations.Members.Add(members);
            text = use;
        }
        else if (text.Split(" ~ ") is [var call, var function])
        {
            declarations.Functions.Add(function);
            text = call;
        }

        // A warning counts by its line, so each statement has its own.
        return text.EndsWith(';') || text.EndsWith("; }", StringComparison.Ordinal) ? $"\n{text}\n" : text;
    }

    private static bool IsName(Match mark) => mark.Value[0] == '$';

    private static string KeyOf(Match hole) => hole.Value[0] == '@' ? hole.Value : $"{hole.Index}";

    private static IEnumerable<Match> HolesIn(string form) =>
        Mark().Matches(form).Where(mark => !IsName(mark)).DistinctBy(KeyOf);

    [GeneratedRegex("[#@$]([A-Za-z]+)")]
    private static partial Regex Mark();

    private IEnumerable<Phrase> Descendants() => Parts.SelectMany(part => part.Descendants().Prepend(part));

    private Phrase With(int index, Phrase part) =>
        this with { Parts = [.. Parts.Take(index), part, .. Parts.Skip(index + 1)] };
}

/// <summary>What the phrases of one program need around them.</summary>
internal sealed class Declarations
{
    private int numbers;

    public List<string> Functions { get; } = [];

    public List<string> Members { get; } = [];

    public int NextNumber() => ++numbers;
}
