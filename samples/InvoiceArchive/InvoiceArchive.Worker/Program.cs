using Amazon.S3;
using Amazon.S3.Util;
using Amazon.SQS;
using InvoiceArchive.Core;

if (args is not [var bucket, var queueUrl])
{
    Console.Error.WriteLine("Usage: InvoiceArchive.Worker <bucket> <queue URL>");
    return 2;
}

using var s3 = new AmazonS3Client();
using var sqs = new AmazonSQSClient();
if (!await AmazonS3Util.DoesS3BucketExistAsync(s3, bucket))
{
    Console.Error.WriteLine($"There is no bucket {bucket}.");
    return 1;
}

var store = new InvoiceStore(s3, bucket);
var queue = new FilingQueue(sqs, queueUrl);
if (await store.IsOnLegalHoldAsync())
{
    Console.WriteLine("The bucket is on legal hold, so nothing is moved.");
    return 0;
}

while (await queue.ReceiveAsync() is { Count: > 0 } jobs)
{
    foreach (var job in jobs)
    {
        await store.FileAsync(job.Key, job.Customer);
        await queue.CompleteAsync(job);
        Console.WriteLine($"Filed {job.Key} under {job.Customer}.");
    }
}

foreach (var invoice in await store.ListInboxAsync())
{
    if (invoice.Uploaded < DateTime.Now.AddHours(-4))
    {
        await queue.SendAsync(invoice.Key, "overdue");
        Console.WriteLine($"Nobody claimed {invoice.Key} ({invoice.Size} bytes, uploaded {invoice.Uploaded:g}).");
    }
}

return 0;
