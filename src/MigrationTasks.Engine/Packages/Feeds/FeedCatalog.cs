using System.Collections.Concurrent;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Rules.Diagnostics;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Credentials;
using NuGet.ProjectModel;
using NuGet.Protocol.Core.Types;

namespace MigrationTasks.Engine.Packages.Feeds;

/// <summary>The feeds that each project's own restore uses, with its source mapping and credentials.</summary>
internal sealed class FeedCatalog(CancellationToken cancellationToken) : IDisposable
{
    private readonly ConcurrentDictionary<string, Lazy<FeedSet>> known = new();
    private readonly Lazy<SourceCacheContext> cache = new(() =>
    {
        DefaultCredentialServiceUtility.SetupDefaultCredentialService(NullLogger.Instance, nonInteractive: true);
        return new SourceCacheContext();
    });

    public FeedSet Of(ProjectRestoreMetadata restore, IEnumerable<string> packageFolders)
    {
        var addresses = restore.Sources.Select(source => source.Source);
        var key = string.Join('\n', restore.ConfigFilePaths.Concat(addresses));
        return known.GetOrAdd(key, _ => new(() => Open(restore, packageFolders))).Value;
    }

    public void Dispose()
    {
        if (cache.IsValueCreated)
        {
            cache.Value.Dispose();
        }
    }

    private FeedSet Open(ProjectRestoreMetadata restore, IEnumerable<string> packageFolders)
    {
        List<string> configFiles = [.. restore.ConfigFilePaths.Where(File.Exists)];
        var nearest = configFiles.FirstOrDefault(restore.ProjectPath);
        try
        {
            var settings = Settings.LoadSettingsGivenConfigPaths(configFiles);
            var configured = SettingsUtility.GetEnabledSources(settings).ToList();
            var feeds = restore.Sources
                .Select(source => configured.Find(other => SameAddress(other, source)) ?? source)
                .Select(source => new Feed(source, nearest, cache.Value, cancellationToken));
            return new([.. feeds], PackageSourceMapping.GetPackageSourceMapping(settings), [.. packageFolders]);
        }
        catch (NuGetConfigurationException exception)
        {
            throw new MigrationException(PackageCodes.NotEvaluated.At(nearest,
                $"{exception.Message} {PackageCodes.NotEvaluated.Advice}"));
        }
    }

    private static bool SameAddress(PackageSource left, PackageSource right) =>
        left.Source.TrimEnd('/', '\\').Equals(right.Source.TrimEnd('/', '\\'), StringComparison.OrdinalIgnoreCase);
}
