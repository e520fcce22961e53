using System.Collections.Concurrent;
using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Feeds;

/// <summary>Asks a project's feeds, each question once, and none that an installed package can answer.</summary>
/// <remarks>Every question throws a <see cref="FeedException"/> if a feed does not answer.</remarks>
internal sealed class FeedSet(IReadOnlyList<Feed> feeds, PackageSourceMapping mapping, IReadOnlyList<string> packageFolders)
{
    private readonly ConcurrentDictionary<string, Lazy<ILookup<NuGetVersion, Feed>>> listings = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<PackageIdentity, Lazy<FeedPackage?>> packages = new();
    private readonly ConcurrentDictionary<PackageIdentity, Lazy<bool>> listed = new();

    /// <summary>The feeds that are asked for a package, for messages.</summary>
    public string Names(string id) => string.Join(", ", For(id).Select(feed => feed.Name).Order(StringComparer.Ordinal).DefaultIfEmpty("none is mapped to this id"));

    /// <summary>The stable versions that the feeds list in a range, lowest first. They may not serve them all.</summary>
    public List<NuGetVersion> Stable(string id, VersionRange range) => [.. Versions(id, range).Where(version => !version.IsPrerelease)];

    /// <summary>Null if no feed serves that version.</summary>
    public FeedPackage? Get(string id, NuGetVersion version) => Once(packages, new(id, version), () =>
        Installed(id, version) ?? Listing(id)[version].Select(feed => feed.Download(id, version)).FirstOrDefault(package => package is not null));

    /// <summary>Like <see cref="Get"/>, but null also for a version that its author has withdrawn.</summary>
    public FeedPackage? Offered(string id, NuGetVersion version) =>
        Once(listed, new(id, version), () => Listing(id)[version].Any(feed => feed.IsListed(id, version))) ? Get(id, version) : null;

    /// <summary>The version that NuGet takes for a dependency.</summary>
    public FeedPackage? Lowest(string id, VersionRange range) =>
        (range.IsMinInclusive ? Installed(id, range.MinVersion!) : null)
        ?? (Versions(id, range).FirstOrDefault(version => !version.IsPrerelease || range.MinVersion?.IsPrerelease == true) is { } lowest ? Get(id, lowest) : null);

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

    private static TValue Once<TKey, TValue>(ConcurrentDictionary<TKey, Lazy<TValue>> answers, TKey question, Func<TValue> ask)
        where TKey : notnull => answers.GetOrAdd(question, _ => new(ask)).Value;

    private IEnumerable<NuGetVersion> Versions(string id, VersionRange range) => Listing(id).Select(entry => entry.Key).Where(range.Satisfies).Order();

    private IEnumerable<Feed> For(string id) =>
        feeds.Where(feed => !mapping.IsEnabled || mapping.GetConfiguredPackageSources(id).Contains(feed.Name, StringComparer.OrdinalIgnoreCase));

    private ILookup<NuGetVersion, Feed> Listing(string id) => Once(listings, id, () =>
        For(id).SelectMany(feed => feed.Versions(id), (feed, version) => (feed, version)).ToLookup(pair => pair.version, pair => pair.feed));

    private FeedPackage? Installed(string id, NuGetVersion version)
    {
        var folder = packageFolders.Select(root => new VersionFolderPathResolver(root))
            .FirstOrDefault(paths => File.Exists(paths.GetNupkgMetadataPath(id, version)));
        using var reader = folder is null ? null : new PackageFolderReader(folder.GetInstallPath(id, version));
        return reader is null ? null : FeedPackage.Read(reader);
    }
}
