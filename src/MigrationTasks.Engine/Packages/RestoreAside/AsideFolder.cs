using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Microsoft.Build.Evaluation;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>
/// The folder that a restore aside writes to, and the imports that steer it there. They give each project the package
/// items that its edited files evaluate to, so what is restored here is what the user will restore.
/// </summary>
internal sealed class AsideFolder(string root)
{
    private static readonly string[] ItemTypes = ["PackageReference", "PackageVersion"];

    public string Hook => Path.Combine(root, "Hook.props");

    public string CentralFile => Path.Combine(root, CentralVersions.FileName);

    public string AssetsFile(string project) => Path.Combine(Folder(project), "project.assets.json");

    public string LockFile(string project) => Path.Combine(Folder(project), "packages.lock.json");

    public static void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }

    public void WriteImports(IEnumerable<RestoredProject> projects)
    {
        var steering = Path.Combine(root, "Steering.props");
        var distinct = projects.DistinctBy(project => project.Path, PhysicalPath.Comparer).ToList();
        Save(Hook, HookImport(steering));
        Save(steering, SteeringImport(distinct));
        foreach (var project in distinct)
        {
            Save(ImportPath(project.Path), ProjectImport(project));
        }
    }

    /// <summary>Has the steering imported after the user's Directory.Build.props.</summary>
    private static XElement HookImport(string steering)
    {
        const string After = "CustomAfterDirectoryBuildProps";
        return new("Project", Property(After, $"$({After});{Literal(steering)}"));
    }

    /// <summary>Sends the output of every project's restore here, and gives each project its own import.</summary>
    private XElement SteeringImport(List<RestoredProject> projects)
    {
        const string Target = "_MigrationSteerRestore";

        // A project that is only referenced is restored too, and must keep out of its own obj and lock file.
        const string PathHash = "$([MSBuild]::StableStringHash($(MSBuildProjectFullPath)))";
        var fallback = $"{Literal(root)}/$(MSBuildProjectName)-{PathHash}/";
        var outputs = new XElement("PropertyGroup",
            new XElement("RestoreOutputPath", "$(_MigrationAsideDir)"),
            new XElement("NuGetLockFilePath", "$(_MigrationAsideDir)packages.lock.json"));
        return new("Project",
            new XAttribute("InitialTargets", Target),
            new XAttribute("TreatAsLocalProperty", "MSBuildProjectExtensionsPath"),
            Property("MSBuildProjectExtensionsPath", fallback),
            projects.Select(ImportElement),
            Property("_MigrationAsideDir", "$(MSBuildProjectExtensionsPath)"),
            new XElement("Target", new XAttribute("Name", Target), outputs, AuditOnlyWarns()));
    }

    /// <summary>
    /// The audit runs as the project has set it up, but cannot fail the restore. The compiler reads these properties
    /// too, and must get them as they are.
    /// </summary>
    private static XElement AuditOnlyWarns()
    {
        const string Replace = "[System.Text.RegularExpressions.Regex]::Replace";
        var anyCode = $"(?i){string.Join('|', Audit.Codes)}";
        return new("PropertyGroup",
            Condition("MSBuildIsRestoring", "true"),
            new XElement("WarningsNotAsErrors", $"$(WarningsNotAsErrors);{string.Join(';', Audit.Codes)}"),
            new XElement("WarningsAsErrors", $"$({Replace}('$(WarningsAsErrors)', '{anyCode}', ''))"));
    }

    private XElement ImportElement(RestoredProject project) => new("Import",
        new XAttribute("Project", Literal(ImportPath(project.Path))),
        Condition("MSBuildProjectFullPath", project.Path));

    /// <summary>Swaps the project's package items for those of its edited files.</summary>
    private XElement ProjectImport(RestoredProject project)
    {
        const string Target = "_MigrationSwapPackages";
        var import = new XElement("Project", new XAttribute("InitialTargets", Target));
        import.Add(Property("MSBuildProjectExtensionsPath", Literal(Folder(project.Path)) + "/"));
        if (project.Evaluation.Property("DirectoryPackagesPropsPath") == CentralFile)
        {
            import.Add(Property("DirectoryPackagesPropsPath", Literal(CentralFile)));
        }

        import.Add(new XElement("Target", new XAttribute("Name", Target), ItemGroups(project)));
        return import;
    }

    private static IEnumerable<XElement> ItemGroups(RestoredProject project)
    {
        if (!project.IsCrossTargeting)
        {
            return [new XElement("ItemGroup", Swap(project.Evaluation))];
        }

        return from framework in project.RestoredFrameworks
               let items = Swap(project.EvaluationFor(framework))
               select new XElement("ItemGroup", Condition("TargetFramework", framework), items);
    }

    private static IEnumerable<XElement> Swap(Evaluation edited)
    {
        var removals = ItemTypes.Select(type => new XElement(type, new XAttribute("Remove", $"@({type})")));
        return removals.Concat(ItemTypes.SelectMany(edited.Items).Select(Item));
    }

    private static XElement Item(ProjectItem item) => new(item.ItemType,
        new XAttribute("Include", Literal(item.EvaluatedInclude)),
        item.Metadata.Select(metadata => new XElement(metadata.Name, Literal(metadata.EvaluatedValue))));

    private static XElement Property(string name, string value) => new("PropertyGroup", new XElement(name, value));

    private static XAttribute Condition(string property, string value) =>
        new("Condition", $"'$({property})' == '{Literal(value)}'");

    private static string Literal(string text) => MSBuildText.Escape(text);

    private string ImportPath(string project) => Path.Combine(Folder(project), "Packages.props");

    private string Folder(string project)
    {
        var hash = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(project)), 0, 4);
        return Path.Combine(root, $"{Path.GetFileNameWithoutExtension(project)}-{hash}");
    }

    private static void Save(string path, XElement project) => Write(path, Encoding.UTF8.GetBytes(project.ToString()));
}
