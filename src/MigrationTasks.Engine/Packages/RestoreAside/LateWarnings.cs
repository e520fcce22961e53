using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Packages.RestoreAside;

using System.Xml.Linq;

/// <summary>
/// The packages' targets that only warn, and hang on a step of the build that describing a project leaves out. They
/// change nothing, so they can be run by their names.
/// </summary>
internal static class LateWarnings
{
    private static readonly string[] SkippedSteps =
    [
        "AfterBuild", "BeforeBuild", "Build", "CopyFilesToOutputDirectory", "CoreBuild", "PostBuildEvent",
        "PreBuildEvent", "PrepareForRun",
    ];

    private static readonly string[] Harmless = ["ItemGroup", "Message", "PropertyGroup", "Warning"];

    public static List<string> TargetNames(IEnumerable<string> files) =>
        [.. Targets(files).Select(target => target.Setting("Name")).OfType<string>().Distinct()];

    /// <summary>The warnings as they are written, whatever their conditions.</summary>
    public static IEnumerable<BuildEvent> Written(IEnumerable<string> files) =>
        from warning in Targets(files).Elements()
        where IsWarning(warning)
        select new BuildEvent(
            BuildEventKind.Warning, Project: "", warning.Setting("Text") ?? "", warning.Setting("Code") ?? "");

    private static IEnumerable<XElement> Targets(IEnumerable<string> files) => files
        .SelectMany(file => ProjectText.Items(file, "Target"))
        .Where(target => IsLate(target) && OnlyWarns(target));

    private static bool IsLate(XElement target) =>
        MSBuildText.SplitList($"{target.Setting("BeforeTargets")};{target.Setting("AfterTargets")}")
            .Any(step => SkippedSteps.Contains(step, StringComparer.OrdinalIgnoreCase));

    private static bool OnlyWarns(XElement target) => target.Setting("DependsOnTargets") is null
        && target.Elements().Any(IsWarning)
        && target.Elements().All(step => Harmless.Contains(step.Name.LocalName));

    private static bool IsWarning(XElement step) => step.Name.LocalName == "Warning";
}
