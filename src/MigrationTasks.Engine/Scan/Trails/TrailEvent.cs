using System.Globalization;
using System.Text.RegularExpressions;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>
/// One recorded call. Trails and exports spell its fields differently: <c>userAgent</c>, <c>useragent</c>,
/// <c>User agent</c>.
/// </summary>
/// <param name="read">Gives a field's text by its name in a trail, or null.</param>
internal sealed partial class TrailEvent(Func<string, string?> read)
{
    private const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;

    private const string IdentityName = "(?<name>arn|invokedBy|userName|accountId|principalId)";
    private const string JsonValue = @"""\s*:\s*""(?<value>[^""]*)";
    private const string QueryValue = "=(?<value>.*?)(?=, |}|$)";

    public string? UserAgent => read("userAgent");

    public string? Service => read("eventSource");

    public string? Address => read("sourceIPAddress");

    public string? TimeText => read("eventTime");

    /// <summary>Null unless the year comes first: a spreadsheet's 01/07/2025 can mean two days.</summary>
    public DateTime? Time => TimeText is [_, _, _, _, '-' or '/', ..] text ? ParseUtc(text) : null;

    /// <summary>Whether one of the provider's own services made the call for the user.</summary>
    public bool IsInternal => Identity("invokedBy") is not null;

    /// <summary>A role's sessions come and go, so they count as one caller.</summary>
    public string Caller => Identity("arn") is { } arn
        ? RoleSession().Replace(arn, "")
        : Identity("userName") ?? Identity("accountId") ?? Identity("principalId") ?? Address ?? "(unknown)";

    /// <summary>A role session's name, which is often that of the function, task or machine.</summary>
    public string? Session =>
        RoleSession().Match(Identity("arn") ?? "") is { Success: true } session ? session.Value[1..] : null;

    public static bool IsSameField(string spelling, string name) =>
        spelling.Equals(name, StringComparison.OrdinalIgnoreCase)
        || string.Concat(spelling.Where(char.IsLetter)).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static DateTime? ParseUtc(string text) =>
        DateTime.TryParse(text.Replace(" UTC", ""), CultureInfo.InvariantCulture, AsUtc, out var time) ? time : null;

    private static string? FieldOf(string identity, string name)
    {
        var fields = IdentityField().Matches(identity);
        return fields.FirstOrDefault(field => IsSameField(field.Groups["name"].Value, name))?.Groups["value"].Value;
    }

    // The identity is JSON, or a query's "{type=IAMUser, arn=...}", or spread over columns.
    private string? Identity(string name)
    {
        var text = read("userIdentity") is { } identity
            ? FieldOf(identity, name)
            : read("userIdentity" + name) ?? read(name);
        return text is null or "" or "null" ? null : JsonEscape().Replace(text, escape => Regex.Unescape(escape.Value));
    }

    [GeneratedRegex($"{IdentityName}({JsonValue}|{QueryValue})", RegexOptions.IgnoreCase)]
    private static partial Regex IdentityField();

    [GeneratedRegex(@"\\(/|u[0-9a-fA-F]{4})")]
    private static partial Regex JsonEscape();

    [GeneratedRegex("(?<=:assumed-role/[^/]+)/.*")]
    private static partial Regex RoleSession();
}
