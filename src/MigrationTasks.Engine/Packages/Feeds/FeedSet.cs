using System.Collections.Concurrent;
using MigrationTasks.Engine.Describe;
using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Feeds;

/// <summary>Asks a project's feeds, each question once, and none that an installed package can answer.</summary>
/// <remarks>Every question throws a <see cref="FeedException"/> if a feed does not answer.</remarks>
internal sealed class FeedSet(
    IReadOnlyList<Feed> feeds,
    PackageSourceMapping mapping,
    IReadOnlyList<string> packageFolders)
{
    private readonly ConcurrentDictionary<string, Lazy<ILookup<NuGetVersion, Feed>>> listings =
        new(PackageIds.Comparer);

    private readonly ConcurrentDictionary<PackageIdentity, Lazy<FeedPackage?>> packages = new();
    private readonly ConcurrentDictionary<PackageIdentity, Lazy<bool>> listed = new();

    /// <summary>The feeds that are asked for a package, for messages.</summary>
    public string Names(string id)
    {
        var names = For(id).Select(feed => feed.Name).Order(StringComparer.Ordinal);
        return string.Join(", ", names.DefaultIfEmpty("none is mapped to this id"));
    }

    /// <summary>The stable versions that the feeds list in a range, lowest first. They may not serve all.</summary>
    public List<NuGetVersion> Stable(string id, VersionRange range) =>
        [.. Versions(id, range).Where(version => !version.IsPrerelease)];

    /// <summary>Null if no feed serves that version.</summary>
    public FeedPackage? Get(string id, NuGetVersion version) =>
        Once(packages, new(id, version), () => Installed(id, version) ?? Download(id, version));

    /// <summary>Like <see cref="Get"/>, but null also for a version that its author has withdrawn.</summary>
    public FeedPackage? Offered(string id, NuGetVersion version) => IsListed(id, version) ? Get(id, version) : null;

    /// <summary>The version that NuGet takes for a dependency.</summary>
    public FeedPackage? Lowest(string id, VersionRange range)
    {
        if (range.IsMinInclusive && Installed(id, range.MinVersion!) is { } installed)
        {
            return installed;
        }

        var allowsPrerelease = range.MinVersion is { IsPrerelease: true };
        var lowest = Versions(id, range).FirstOrDefault(version => allowsPrerelease || !version.IsPrerelease);
        return lowest is null ? null : Get(id, lowest);
    }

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
            var before = versions[..middle];
            var after = versions[(middle + 1)..];
            if (Offered(id, versions[middle]) is not { } package)
            {
                versions = [.. before, .. after];
            }
            else if (passes(package))
            {
                first = package;
                versions = before;
            }
            else
            {
                versions = after;
            }
        }

        return first;
    }

    private static TValue Once<TKey, TValue>(
        ConcurrentDictionary<TKey, Lazy<TValue>> answers, TKey question, Func<TValue> ask)
        where TKey : notnull => answers.GetOrAdd(question, _ => new(ask)).Value;

    private IEnumerable<NuGetVersion> Versions(string id, VersionRange range) =>
        Listing(id).Select(entry => entry.Key).Where(range.Satisfies).Order();

    private IEnumerable<Feed> For(string id) => feeds.Where(feed => !mapping.IsEnabled || IsMapped(id, feed));

    private bool IsMapped(string id, Feed feed) =>
        mapping.GetConfiguredPackageSources(id).Contains(feed.Name, StringComparer.OrdinalIgnoreCase);

    private bool IsListed(string id, NuGetVersion version) =>
        Once(listed, new(id, version), () => Listing(id)[version].Any(feed => feed.IsListed(id, version)));

    /// <summary>The feeds that list each version of a package.</summary>
    private ILookup<NuGetVersion, Feed> Listing(string id) => Once(listings, id, () => AskForListing(id));

    private ILookup<NuGetVersion, Feed> AskForListing(string id) => For(id)
        .SelectMany(feed => feed.Versions(id), (feed, version) => (feed, version))
        .ToLookup(pair => pair.version, pair => pair.feed);

    private FeedPackage? Download(string id, NuGetVersion version) =>
        Listing(id)[version].Select(feed => feed.Download(id, version)).FirstOrDefault(package => package is not null);

    private FeedPackage? Installed(string id, NuGetVersion version)
    {
        var folder = packageFolders.Select(root => new VersionFolderPathResolver(root))
            .FirstOrDefault(paths => File.Exists(paths.GetNupkgMetadataPath(id, version)));
        if (folder is null)
        {
            return null;
        }

        using var reader = new PackageFolderReader(folder.GetInstallPath(id, version));
        return FeedPackage.Read(reader);
    }
}
