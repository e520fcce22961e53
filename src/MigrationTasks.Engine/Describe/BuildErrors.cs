using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

/// <summary>Puts MSBuild's and NuGet's errors in our terms, at a file that the user can edit.</summary>
internal sealed class BuildErrors(string entryPath, string root)
{
    public static void Stop(IEnumerable<Finding> errors)
    {
        var distinct = errors.DistinctBy(error => error.ToString()).ToList();
        if (distinct.Count > 0)
        {
            throw new MigrationException(distinct);
        }
    }

    public void StopIfNotLoaded(IEnumerable<BuildEvent> errors) =>
        Stop(errors, DescribeCodes.CannotLoad, "Fix this first");

    public void StopIfNotBuilt(IEnumerable<BuildEvent> errors) =>
        Stop(errors, DescribeCodes.CannotBuild, "The C# that depends on it cannot be read until this is fixed");

    public Finding LeftBehind(BuildEvent error) => Quote(error, DescribeCodes.LeftBehind,
        "It should move with the rest, but is left as it is until this is fixed");

    private void Stop(IEnumerable<BuildEvent> errors, DiagnosticCode code, string consequence) =>
        Stop(errors.Select(error => Quote(error, code, consequence)));

    private Finding Quote(BuildEvent error, DiagnosticCode code, string consequence)
    {
        var project = error.Project.Length > 0 ? error.Project : entryPath;
        var file = Path.GetFullPath(error.File, Path.GetDirectoryName(project)!);
        var isEditable = PhysicalPath.IsInside(file, root) && File.Exists(file);
        var location = isEditable ? new FileLocation(file, error.Line, error.Column) : new FileLocation(project);
        var quoted = $"{error.Code} {error.Text}".Trim();
        return code.At(location, $"{Path.GetFileName(project)} does not build as it is. {consequence}: {quoted}");
    }
}
