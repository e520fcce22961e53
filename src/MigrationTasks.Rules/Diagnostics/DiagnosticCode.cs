namespace MigrationTasks.Rules.Diagnostics;

/// <summary>One kind of diagnostic. Each area declares its own as static fields of a <c>…Codes</c> class.</summary>
/// <param name="Id"><c>MIG</c> and four digits. Users write these in their settings, so one is never reused.</param>
/// <param name="Severity">How it is reported.</param>
/// <param name="Title">What happened, in a few words.</param>
/// <param name="Advice">What to do, as the manual gives it.</param>
internal sealed record DiagnosticCode(string Id, Severity Severity, string Title, string Advice)
{
    public Finding At(FileLocation? location, string message) => new(this, message, location);

    public Finding At(string path, string message) => At(new FileLocation(path), message);
}

internal enum Severity
{
    Note,
    Warning,
    Error,
}
