namespace InvoiceArchive.Core;

/// <summary>A scanned invoice in the bucket.</summary>
public sealed record Invoice(string Key, long Size, DateTime Uploaded);

/// <summary>A request to file an invoice under its customer.</summary>
public sealed record FilingJob(string Key, string Customer, string ReceiptHandle);
