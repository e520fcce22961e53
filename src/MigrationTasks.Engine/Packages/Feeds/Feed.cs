using MigrationTasks.Engine.Files;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Feeds;

/// <summary>One package source. What is downloaded stays in NuGet's cache for the restore.</summary>
internal sealed class Feed(
    PackageSource source,
    string configFile,
    SourceCacheContext cache,
    CancellationToken cancellationToken)
{
    private readonly SourceRepository repository = Repository.Factory.GetCoreV3(source);
    private bool hasAnsweredLive;

    /// <summary>What the user finds in the file. The address may hold a password.</summary>
    public string Name => source.Name;

    /// <exception cref="FeedException">The feed does not answer.</exception>
    public IEnumerable<NuGetVersion> Versions(string id) => Versions(id, repository, cache);

    /// <summary>False for a version that its author has withdrawn.</summary>
    public bool IsListed(string id, NuGetVersion version)
    {
        try
        {
            var resource = source.IsHttp ? repository.GetResource<PackageMetadataResource>(cancellationToken) : null;
            if (resource is null)
            {
                return true;
            }

            var identity = new PackageIdentity(id, version);
            var metadata = Wait(resource.GetMetadataAsync(identity, cache, NullLogger.Instance, cancellationToken));
            return metadata?.IsListed ?? true;
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            // A restore needs no metadata, so mirrors often lack it.
            return true;
        }
    }

    /// <summary>Null for a version that is listed but not served, as happens on mirrors.</summary>
    /// <exception cref="FeedException">The feed does not answer.</exception>
    public FeedPackage? Download(string id, NuGetVersion version)
    {
        var package = TryDownload(id, version);
        if (package is null && !hasAnsweredLive)
        {
            // The list may be from NuGet's cache, and the feed down.
            using var uncached = cache.WithRefreshCacheTrue();
            Versions(id, Repository.Factory.GetCoreV3(source), uncached);
            hasAnsweredLive = true;
        }

        return package;
    }

    private IEnumerable<NuGetVersion> Versions(string id, SourceRepository asked, SourceCacheContext context)
    {
        try
        {
            return Wait(Packages(asked).GetAllVersionsAsync(id, context, NullLogger.Instance, cancellationToken));
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            var cause = exception.GetBaseException().Message.TrimEnd('.');
            throw new FeedException($"The feed '{Name}' cannot be asked for {id}: {cause}.", configFile);
        }
    }

    private FeedPackage? TryDownload(string id, NuGetVersion version)
    {
        try
        {
            using var content = new MemoryStream();
            var packages = Packages(repository);
            var copying = packages.CopyNupkgToStreamAsync(
                id, version, content, cache, NullLogger.Instance, cancellationToken);
            var isServed = Wait(copying);
            if (!isServed)
            {
                return null;
            }

            using var reader = new PackageArchiveReader(content);
            return FeedPackage.Read(reader);
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            return null;
        }
    }

    private FindPackageByIdResource Packages(SourceRepository asked) =>
        Wait(asked.GetResourceAsync<FindPackageByIdResource>(cancellationToken))
        ?? throw new FatalProtocolException("It is not a NuGet feed.");

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private bool IsFailure(Exception exception)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return false;
        }

        var isNetwork = exception is HttpRequestException or TimeoutException or OperationCanceledException;
        var isContent = exception is NuGetProtocolException or InvalidDataException or PackagingException;
        return isNetwork || isContent || FileError.Is(exception) || exception is AggregateException;
    }
}

/// <summary>A feed does not answer.</summary>
internal sealed class FeedException(string message, string configFile) : Exception(message)
{
    public string ConfigFile => configFile;
}
