using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace MigrationTasks.Engine.Report;

/// <summary>
/// Markup made from an interpolated string. Whatever fills a hole is escaped unless it is markup itself, so source
/// text stays text.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private const int UsualHoleLength = 16;

    private readonly StringBuilder markup = new(literalLength + (formattedCount * UsualHoleLength));

    public static Html Empty => new(0, 0);

    /// <summary>Gives an interpolated string its type where the context does not.</summary>
    public static Html Of(Html markup) => markup;

    public static Html Tag(string label) => $"""<span class="tag">{label}</span>""";

    /// <summary>Prose in which pairs of backticks mark code, as in messages and reasons.</summary>
    public static IEnumerable<Html> WithCode(string text)
    {
        var parts = text.Split('`');
        var hasUnpairedBacktick = parts.Length % 2 == 0;
        if (hasUnpairedBacktick)
        {
            return [Of($"{text}")];
        }

        return parts.Select((part, index) => index % 2 == 1 ? Of($"<code>{part}</code>") : Of($"{part}"));
    }

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(string? text) => markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(int? number) => markup.Append(number);

    public void AppendFormatted(Html? inner) => markup.Append(inner?.markup);

    public void AppendFormatted(IEnumerable<Html> items)
    {
        foreach (var item in items)
        {
            AppendFormatted(item);
        }
    }

    public override string ToString() => markup.ToString();
}
