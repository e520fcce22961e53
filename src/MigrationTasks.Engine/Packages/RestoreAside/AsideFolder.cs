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
        Save(Hook, new("Project", Properties(("CustomAfterDirectoryBuildProps", $"$(CustomAfterDirectoryBuildProps);{Literal(steering)}"))));

        // A project that is only referenced is restored too, and must keep out of its own obj and lock file.
        var fallback = $"{Literal(root)}/$(MSBuildProjectName)-$([MSBuild]::StableStringHash($(MSBuildProjectFullPath)))/";
        Save(steering, new("Project", new XAttribute("InitialTargets", "_MigrationSteerRestore"),
            new XAttribute("TreatAsLocalProperty", "MSBuildProjectExtensionsPath"),
            Properties(("MSBuildProjectExtensionsPath", fallback)),
            distinct.Select(project => new XElement("Import", new XAttribute("Project", Literal(Import(project.Path))), Condition("MSBuildProjectFullPath", project.Path))),
            Properties(("_MigrationAsideDir", "$(MSBuildProjectExtensionsPath)")),
            new XElement("Target", new XAttribute("Name", "_MigrationSteerRestore"),
                Properties(("RestoreOutputPath", "$(_MigrationAsideDir)"), ("NuGetLockFilePath", "$(_MigrationAsideDir)packages.lock.json")))));
        distinct.ForEach(project => Save(Import(project.Path), ProjectImport(project)));
    }

    private XElement ProjectImport(RestoredProject project) => new("Project", new XAttribute("InitialTargets", "_MigrationSwapPackages"),
        Properties(("MSBuildProjectExtensionsPath", Literal(Folder(project.Path)) + "/")),
        project.Evaluation.Property("DirectoryPackagesPropsPath") == CentralFile ? Properties(("DirectoryPackagesPropsPath", Literal(CentralFile))) : null,
        new XElement("Target", new XAttribute("Name", "_MigrationSwapPackages"), project.RestoredFrameworks.Select(framework => new XElement("ItemGroup",
            framework is null ? null : Condition("TargetFramework", framework),
            ItemTypes.Select(type => new XElement(type, new XAttribute("Remove", $"@({type})"))),
            ItemTypes.SelectMany(project.EvaluationFor(framework).Items).Select(Item)))));

    private static XElement Item(ProjectItem item) => new(item.ItemType, new XAttribute("Include", Literal(item.EvaluatedInclude)),
        item.Metadata.Select(metadata => new XElement(metadata.Name, Literal(metadata.EvaluatedValue))));

    private static XElement Properties(params (string Name, string Value)[] properties) =>
        new("PropertyGroup", properties.Select(property => new XElement(property.Name, property.Value)));

    private static XAttribute Condition(string property, string value) => new("Condition", $"'$({property})' == '{Literal(value)}'");

    private static string Literal(string text) => MSBuildText.Escape(text);

    private string Import(string project) => Path.Combine(Folder(project), "Packages.props");

    private string Folder(string project) => Path.Combine(root,
        $"{Path.GetFileNameWithoutExtension(project)}-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(project)), 0, 4)}");

    private static void Save(string path, XElement project) => Write(path, Encoding.UTF8.GetBytes(project.ToString()));
}
