using MiniSdk.V1.Services.EC2;

namespace App;

/// <summary>The guide's worked example, with a configured client and a waiter.</summary>
internal static class Fleet
{
    public static void Run(AWSCredentialsProvider provider)
    {
        var configuration = new ClientConfiguration { MaxConnections = 10 };
        configuration.ProxyHost = "proxy.example";
        configuration.RequestTimeout = 5000;

        AmazonEC2Client ec2 = AmazonEC2ClientBuilder.Standard()
            .WithRegion(Regions.EU_WEST_1)
            .WithCredentials(provider)
            .WithClientConfiguration(configuration)
            .Build();

        var first = new DescribeInstancesRequest { InstanceIds = { "i-1" } };
        ec2.Waiters().InstanceRunning().Run(new WaiterParameters<DescribeInstancesRequest>(first));

        foreach (var instance in GetRunningInstances(ec2, ["i-1", "i-2", "i-3"]))
        {
            var tags = instance.Tags != null ? string.Join(",", instance.Tags) : "untagged";
            Console.WriteLine($"{instance.InstanceId} runs since {instance.LaunchTime:O}: {tags}");
        }

        GetRunningInstances(ec2, ["i-9"]);
    }

    /// <summary>An <see cref="AmazonEC2Exception"/> for an unknown instance means that it is gone.</summary>
    private static List<Instance> GetRunningInstances(AmazonEC2Client ec2, List<string> instanceIds)
    {
        var running = new List<Instance>();
        try
        {
            var request = new DescribeInstancesRequest()
                .WithInstanceIds(instanceIds);
            DescribeInstancesResult result;
            do
            {
                result = ec2.DescribeInstances(request);
                request.NextToken = result.NextToken; // The next page, of the same instances.
                running.AddRange(result.Reservations
                    .SelectMany(reservation => reservation.Instances)
                    .Where(instance => instance.State.Name == "running"));
            }
            while (result.NextToken != null);
        }
        catch (AmazonEC2Exception exception) when (exception.ErrorCode == "InvalidInstanceID.NotFound")
        {
            Console.WriteLine("The instance is gone.");
        }

        return running;
    }
}
