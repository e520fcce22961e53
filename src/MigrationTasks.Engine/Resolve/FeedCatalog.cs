using System.Collections.Concurrent;
using MigrationTasks.Rules.Diagnostics;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Credentials;
using NuGet.ProjectModel;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;

namespace MigrationTasks.Engine.Resolve;

/// <summary>The feeds that each project's own restore uses, with its source mapping and credentials.</summary>
internal sealed class FeedCatalog(CancellationToken cancellationToken) : IDisposable
{
    private readonly ConcurrentDictionary<string, Lazy<Feeds>> known = new();
    private readonly Lazy<SourceCacheContext> cache = new(() =>
    {
        DefaultCredentialServiceUtility.SetupDefaultCredentialService(NullLogger.Instance, nonInteractive: true);
        return new SourceCacheContext();
    });

    public Feeds Of(RestoredProject project)
    {
        var restore = project.Graph.Project.RestoreMetadata;
        var key = string.Join('\n', restore.ConfigFilePaths.Concat(restore.Sources.Select(source => source.Source)));
        return known.GetOrAdd(key, _ => new(() => Open(restore, project))).Value;
    }

    public void Dispose()
    {
        if (cache.IsValueCreated)
        {
            cache.Value.Dispose();
        }
    }

    private Feeds Open(ProjectRestoreMetadata restore, RestoredProject project)
    {
        List<string> configFiles = [.. restore.ConfigFilePaths.Where(File.Exists)];
        try
        {
            var settings = Settings.LoadSettingsGivenConfigPaths(configFiles);
            var configured = SettingsUtility.GetEnabledSources(settings).ToList();
            var sources = restore.Sources.Select(source => configured.Find(other => SameAddress(other, source)) ?? source);
            return new Feeds(
                [.. sources.Select(source => Repository.Factory.GetCoreV3(source))],
                PackageSourceMapping.GetPackageSourceMapping(settings),
                [.. project.Graph.PackageFolders],
                configFiles.FirstOrDefault(project.Path),
                cache.Value,
                cancellationToken);
        }
        catch (NuGetConfigurationException exception)
        {
            throw new MigrationException(PackageCodes.NotEvaluated.At(configFiles.FirstOrDefault(project.Path), $"{exception.Message} {PackageCodes.NotEvaluated.Advice}"));
        }
    }

    private static bool SameAddress(PackageSource left, PackageSource right) =>
        left.Source.TrimEnd('/', '\\').Equals(right.Source.TrimEnd('/', '\\'), StringComparison.OrdinalIgnoreCase);
}
