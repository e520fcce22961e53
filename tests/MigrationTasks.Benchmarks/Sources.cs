namespace MigrationTasks.Benchmarks;

/// <summary>The two kinds of generated file, each about as long and as hard to bind as a small service class.</summary>
internal static class Sources
{
    public static string Ordinary(int project, int file) => $$"""
        namespace P{{project}};

        public sealed record Order{{file}}(int Id, string Customer, decimal Total, DateTime Placed, IReadOnlyList<string> Lines);

        public sealed class Part{{file}}
        {
            private readonly Dictionary<int, Order{{file}}> orders = new();

            public int Count => orders.Count;

            public void Add(Order{{file}} order)
            {
                ArgumentNullException.ThrowIfNull(order);
                if (!orders.TryAdd(order.Id, order))
                {
                    throw new InvalidOperationException($"Order {order.Id} exists already.");
                }
            }

            public IEnumerable<string> BestCustomers(int count) => orders.Values
                .GroupBy(order => order.Customer)
                .Select(group => new { Customer = group.Key, Total = group.Sum(order => order.Total) })
                .OrderByDescending(customer => customer.Total)
                .Take(count)
                .Select(customer => $"{customer.Customer}: {customer.Total:F2}");

            public string Size(int id) => orders.GetValueOrDefault(id) switch
            {
                null => "unknown",
                { Lines.Count: 0 } => "empty",
                { Total: > {{file}}00 } => "large",
                _ => "small",
            };

            public async Task<int> ExportAsync(TextWriter writer, DateTime since, CancellationToken cancellationToken)
            {
                var written = 0;
                foreach (var order in orders.Values.Where(order => order.Placed >= since).OrderBy(order => order.Placed))
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    await writer.WriteLineAsync(string.Join(",", order.Lines.Prepend(order.Customer)));
                    written++;
                }

                return written;
            }
        }
        """;

    public static string UsingTheSdk(int project, int file) => $$"""
        using Amazon.S3;
        using Amazon.S3.Model;
        using Amazon.SQS;
        using Amazon.SQS.Model;

        namespace P{{project}};

        public sealed class Part{{file}}(IAmazonS3 storage, IAmazonSQS queues)
        {
            public async Task<long> SizeAsync(string bucket, CancellationToken cancellationToken)
            {
                var request = new ListObjectsV2Request { BucketName = bucket };
                long total = 0;
                ListObjectsV2Response page;
                do
                {
                    page = await storage.ListObjectsV2Async(request, cancellationToken);
                    foreach (var entry in page.S3Objects)
                    {
                        total += entry.Size;
                    }

                    request.ContinuationToken = page.NextContinuationToken;
                }
                while (page.IsTruncated);
                return total;
            }

            public async Task<List<string>> ReceiveAsync(string queue, CancellationToken cancellationToken)
            {
                var response = await queues.ReceiveMessageAsync(queue, cancellationToken);
                return response.Messages.Select(message => message.Body).ToList();
            }

            public async Task<bool> SendAsync(string queue, IEnumerable<string> bodies, CancellationToken cancellationToken)
            {
                var request = new SendMessageBatchRequest { QueueUrl = queue };
                foreach (var body in bodies)
                {
                    request.Entries.Add(new SendMessageBatchRequestEntry(Guid.NewGuid().ToString("N"), body));
                }

                var response = await queues.SendMessageBatchAsync(request, cancellationToken);
                return response.Failed.Count == 0;
            }
        }
        """;
}
