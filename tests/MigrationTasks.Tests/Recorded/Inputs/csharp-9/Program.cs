using System;
using System.Collections.Generic;
using System.Linq;
using Amazon;
using Amazon.S3;
using Amazon.S3.Model;

var s3 = new AmazonS3Client(RegionEndpoint.USEast1);
var buckets = await s3.ListBucketsAsync();
foreach (var bucket in buckets.Buckets.Where(bucket => bucket.CreationDate.Year > 2020))
{
    var versions = await s3.ListVersionsAsync(bucket.BucketName);
    var (live, dead) = Split(versions.Versions);
    Console.WriteLine($"{bucket.BucketName}: {live} live, {dead} deleted{(versions.IsTruncated ? ", and more" : "")}");

    var replication = await s3.GetBucketReplicationAsync(new() { BucketName = bucket.BucketName });
    foreach (var rule in replication.Configuration.Rules)
    {
        Console.WriteLine(rule.Priority + 1);
    }

    var tagging = new PutObjectTaggingRequest { BucketName = bucket.BucketName, Key = "audit" };
    tagging.Tagging.TagSet.Add(new Tag { Key = "audited", Value = "yes" });
    await s3.PutObjectTaggingAsync(tagging);

    await s3.PutObjectAsync(new PutObjectRequest
    {
        BucketName = bucket.BucketName,
        Key = "audit",
        TagSet = args.Select(name => new Tag { Key = name }).ToList(),
    });
}

#if VERBOSE
Console.WriteLine(buckets.Buckets.Count);
#else
Console.WriteLine(buckets.Buckets.Any() ? "done" : "no buckets");
#endif

static (int Live, int Dead) Split(List<S3ObjectVersion> versions) =>
    (versions.Count(version => version.IsLatest && !version.IsDeleteMarker), versions.Count(v => v.IsDeleteMarker));
