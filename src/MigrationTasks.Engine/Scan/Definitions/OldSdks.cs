using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Scan.Definitions;

/// <summary>Everything that the scan looks for.</summary>
internal sealed class OldSdks(IReadOnlyList<ScanDefinition> all)
{
    public IReadOnlyList<ScanDefinition> All { get; } = all;

    /// <summary>The built-in definitions and the user's, which replace built-in ones of the same name.</summary>
    public static OldSdks Load(IEnumerable<string> userFiles)
    {
        var builtIn = Directory.GetFiles(Path.Combine(RecipeCatalog.BuiltInDirectory, "scan"), "*.yaml");
        var definitions = builtIn.Order(StringComparer.Ordinal).Concat(userFiles).Select(Read);
        return new([.. definitions.GroupBy(definition => definition.Name).Select(sameName => sameName.Last())]);
    }

    /// <summary>A package of one of the SDKs, whether or not its version is old.</summary>
    public SdkPackage? Identify(Ecosystem ecosystem, string id, string? version) => All
        .Where(sdk => sdk.Ecosystem == ecosystem)
        .Select(sdk => sdk.Identify(id, version))
        .OfType<SdkPackage>()
        .OrderByDescending(package => package.IsOld == true)
        .FirstOrDefault();

    public SdkPackage? FindOld(Ecosystem ecosystem, string id, string? version) =>
        Identify(ecosystem, id, version) is { IsOld: true } package ? package : null;

    public bool IsBomOf(string bomId, string id) =>
        Identify(Ecosystem.Maven, bomId, null) is { Trace.Bom: true } bom
        && bom.Sdk == Identify(Ecosystem.Maven, id, null)?.Sdk;

    public ScanDefinition? FindOldAssembly(string name, string version) =>
        All.FirstOrDefault(sdk => sdk.HasAssembly(name) && sdk.IsOld(version) == true);

    private static ScanDefinition Read(string path)
    {
        if (RecipeCatalog.ReadFile(path) is not { } yaml)
        {
            const string message = "There is no such file of scan definitions. Correct the path.";
            throw new MigrationException(ScanCodes.MissingPath.At(path, message));
        }

        return new RecipeBinder(path).Read<ScanDefinition>(yaml, ScanDefinition.CurrentFormat);
    }
}
