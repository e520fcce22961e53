using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.BuildFiles;

internal sealed class PackagesConfigs(Evidence evidence) : IEvidenceReader
{
    public const string FileName = "packages.config";

    public static IEnumerable<DeclaredPackage> Packages(ScanFile file) =>
        from package in file.ReadXml().Elements().Named("package")
        let id = package.Attribute("id")?.Value ?? ""
        select new DeclaredPackage(id, package.Attribute("version")?.Value, new(file.Path, package.Line()));

    public bool TryRead(ScanFile file)
    {
        if (!file.NameIs(FileName))
        {
            return false;
        }

        foreach (var package in Packages(file))
        {
            evidence.Declared(Ecosystem.Nuget, package);
        }

        return true;
    }
}
