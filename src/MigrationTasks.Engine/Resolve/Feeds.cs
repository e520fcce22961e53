using System.Collections.Concurrent;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Asks one set of feeds, each question once. What is downloaded stays in NuGet's cache for the restore.</summary>
internal sealed class Feeds(
    IReadOnlyList<SourceRepository> sources,
    PackageSourceMapping mapping,
    IReadOnlyList<string> packageFolders,
    string configFile,
    SourceCacheContext cache,
    CancellationToken cancellationToken)
{
    private readonly ConcurrentDictionary<string, Lazy<ILookup<NuGetVersion, SourceRepository>>> listings = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<PackageIdentity, Lazy<FeedPackage?>> packages = new();

    /// <summary>The feeds that are asked for a package, for messages.</summary>
    public string Names(string id) =>
        string.Join(", ", SourcesOf(id).Select(source => source.PackageSource.Name).Order(StringComparer.Ordinal).DefaultIfEmpty("the source mapping gives it none"));

    /// <summary>The stable versions that the feeds list in a range, lowest first. They may not serve them all.</summary>
    /// <exception cref="FeedException">A feed does not answer.</exception>
    public List<NuGetVersion> Stable(string id, VersionRange range) => [.. Versions(id, range).Where(version => !version.IsPrerelease)];

    /// <summary>Null if no feed serves that version.</summary>
    public FeedPackage? Get(string id, NuGetVersion version) =>
        packages.GetOrAdd(new(id, version), _ => new(() => Installed(id, version) ?? Listing(id)[version].Select(source => Download(source, id, version)).FirstOrDefault(package => package is not null))).Value;

    /// <summary>Like <see cref="Get"/>, but null also for a version that its author has withdrawn.</summary>
    public FeedPackage? Offered(string id, NuGetVersion version) => Listing(id)[version].Any(source => IsListed(source, id, version)) ? Get(id, version) : null;

    /// <summary>The version that NuGet takes for a dependency.</summary>
    public FeedPackage? Lowest(string id, VersionRange range) =>
        (range.IsMinInclusive ? Installed(id, range.MinVersion!) : null) ?? (Versions(id, range).FirstOrDefault() is { } version ? Get(id, version) : null);

    /// <summary>
    /// The first offered package that passes a test, given that those after it pass too.
    /// It bisects, as each look is a download and a package can have hundreds of versions.
    /// </summary>
    public FeedPackage? First(string id, List<NuGetVersion> versions, Func<FeedPackage, bool> passes)
    {
        FeedPackage? first = null;
        while (versions.Count > 0)
        {
            var middle = (versions.Count - 1) / 2;
            if (Offered(id, versions[middle]) is not { } package)
            {
                versions = [.. versions[..middle], .. versions[(middle + 1)..]];
            }
            else
            {
                (first, versions) = passes(package) ? (package, versions[..middle]) : (first, versions[(middle + 1)..]);
            }
        }

        return first;
    }

    private IEnumerable<NuGetVersion> Versions(string id, VersionRange range) => Listing(id).Select(listed => listed.Key).Where(range.Satisfies).Order();

    private IEnumerable<SourceRepository> SourcesOf(string id) => sources.Where(source =>
        !mapping.IsEnabled || mapping.GetConfiguredPackageSources(id).Contains(source.PackageSource.Name, StringComparer.OrdinalIgnoreCase));

    private ILookup<NuGetVersion, SourceRepository> Listing(string id) => listings.GetOrAdd(id, _ => new(() =>
        SourcesOf(id).SelectMany(source => List(source, id), (source, version) => (source, version)).ToLookup(pair => pair.version, pair => pair.source))).Value;

    private IEnumerable<NuGetVersion> List(SourceRepository source, string id)
    {
        try
        {
            return Wait(Resource<FindPackageByIdResource>(source).GetAllVersionsAsync(id, cache, NullLogger.Instance, cancellationToken));
        }
        catch (Exception exception) when (IsFeedFailure(exception))
        {
            // The address may hold a password, and the name is what the user finds in the file.
            throw new FeedException($"The feed '{source.PackageSource.Name}' cannot be asked for {id}: {exception.GetBaseException().Message.TrimEnd('.')}.", configFile);
        }
    }

    private bool IsListed(SourceRepository source, string id, NuGetVersion version)
    {
        try
        {
            return !source.PackageSource.IsHttp
                || source.GetResource<PackageMetadataResource>(cancellationToken) is not { } metadata
                || Wait(metadata.GetMetadataAsync(new PackageIdentity(id, version), cache, NullLogger.Instance, cancellationToken))?.IsListed != false;
        }
        catch (Exception exception) when (IsFeedFailure(exception))
        {
            // A restore needs no metadata, so mirrors often lack it.
            return true;
        }
    }

    private FeedPackage? Installed(string id, NuGetVersion version)
    {
        var folder = packageFolders.Select(root => new VersionFolderPathResolver(root)).FirstOrDefault(paths => File.Exists(paths.GetNupkgMetadataPath(id, version)));
        using var reader = folder is null ? null : new PackageFolderReader(folder.GetInstallPath(id, version));
        return reader is null ? null : FeedPackage.Read(reader);
    }

    private FeedPackage? Download(SourceRepository source, string id, NuGetVersion version)
    {
        try
        {
            using var content = new MemoryStream();
            var isServed = Wait(Resource<FindPackageByIdResource>(source).CopyNupkgToStreamAsync(id, version, content, cache, NullLogger.Instance, cancellationToken));
            using var reader = isServed ? new PackageArchiveReader(content) : null;
            return reader is null ? null : FeedPackage.Read(reader);
        }
        catch (Exception exception) when (IsFeedFailure(exception))
        {
            // Mirrors list versions that they refuse to serve.
            return null;
        }
    }

    private T Resource<T>(SourceRepository source)
        where T : class, INuGetResource =>
        source.GetResource<T>(cancellationToken) ?? throw new FatalProtocolException("It is not a NuGet feed.");

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private bool IsFeedFailure(Exception exception) => !cancellationToken.IsCancellationRequested
        && exception is NuGetProtocolException or HttpRequestException or TimeoutException or IOException or InvalidDataException
            or PackagingException or OperationCanceledException or AggregateException;
}

/// <summary>A feed does not answer.</summary>
internal sealed class FeedException(string message, string configFile) : Exception(message)
{
    public string ConfigFile => configFile;
}
