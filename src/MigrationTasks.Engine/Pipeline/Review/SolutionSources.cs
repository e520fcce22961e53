using System.IO.Enumeration;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>The source files of every project, also of those that no recipe concerns, or that are left out.</summary>
internal static class SolutionSources
{
    private static readonly string[] RazorExtensions = [".razor", ".cshtml"];

    /// <summary>For each file, the projects that have it.</summary>
    public static ILookup<string, string> Of(SolutionDescription solution)
    {
        var compiled =
            from project in solution.Projects
            from file in OfDescribed(project)
            select (File: file, Project: project.Path);
        var others =
            from project in solution.LeftOut()
            from file in OfLeftOut(project)
            select (File: file, Project: project);
        return compiled.Concat(others).Distinct().ToLookup(pair => pair.File, pair => pair.Project);
    }

    /// <summary>It is not described, so it is taken to have the files of its language in its folder.</summary>
    public static IEnumerable<string> OfLeftOut(string project)
    {
        string[] extensions = Path.GetExtension(project).ToLowerInvariant() switch
        {
            ".csproj" => [".cs", .. RazorExtensions],
            ".vbproj" => [".vb", ".vbhtml"],
            ".fsproj" => [".fs", ".fsi"],
            _ => [".cpp", ".h"],
        };
        var directory = Path.GetDirectoryName(project)!;
        return new FileSystemEnumerable<string>(directory, (ref file) => file.ToFullPath(), Repository.Walk)
        {
            ShouldIncludePredicate = (ref file) => !file.IsDirectory && HasAny(extensions, file.FileName.ToString()),
            ShouldRecursePredicate = (ref folder) => !Repository.IsBuildOutput(folder.FileName),
        };
    }

    private static IEnumerable<string> OfDescribed(ProjectDescription project)
    {
        var arguments = ProjectBinder.Arguments(project);
        var razor = arguments.AdditionalFiles.Where(file => HasAny(RazorExtensions, file.Path));
        return arguments.SourceFiles.Concat(razor).Select(file => file.Path);
    }

    private static bool HasAny(string[] extensions, string path) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}
