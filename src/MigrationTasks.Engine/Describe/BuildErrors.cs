using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

/// <summary>Puts MSBuild's and NuGet's errors in our terms, at a file that the user can edit.</summary>
internal sealed class BuildErrors(string entryPath, string root)
{
    public static void Stop(IEnumerable<Finding> errors)
    {
        if (errors.DistinctBy(error => error.ToString()).ToList() is { Count: > 0 } distinct)
        {
            throw new MigrationException(distinct);
        }
    }

    public void StopIfNotLoaded(IEnumerable<BuildEvent> errors) => Stop(errors.Select(error => Quote(error, DescribeCodes.CannotLoad, "Fix this first")));

    public void StopIfNotBuilt(IEnumerable<BuildEvent> errors) =>
        Stop(errors.Select(error => Quote(error, DescribeCodes.CannotBuild, "The C# that depends on it cannot be read until this is fixed")));

    public Finding LeftBehind(BuildEvent error) => Quote(error, DescribeCodes.LeftBehind, "It should move with the rest, but is left as it is until this is fixed");

    private Finding Quote(BuildEvent error, DiagnosticCode code, string consequence)
    {
        var project = error.Project.Length > 0 ? error.Project : entryPath;
        var file = Path.GetFullPath(error.File, Path.GetDirectoryName(project)!);
        var location = PhysicalPath.IsInside(file, root) && File.Exists(file) ? new FileLocation(file, error.Line, error.Column) : new FileLocation(project);
        return code.At(location, $"{Path.GetFileName(project)} does not build as it is. {consequence}: {$"{error.Code} {error.Text}".Trim()}");
    }
}
