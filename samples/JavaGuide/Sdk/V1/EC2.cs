namespace MiniSdk.V1.Services.EC2;

public class AmazonEC2ClientBuilder : AwsClientBuilder<AmazonEC2ClientBuilder, AmazonEC2Client>
{
    public override AmazonEC2Client Build() => new(Region, Credentials, Configuration);
}

public class AmazonEC2Client : AmazonWebServiceClient
{
    internal AmazonEC2Client(string region, AWSCredentials credentials, ClientConfiguration configuration) : base(region, credentials, configuration) { }

    public DescribeInstancesResult DescribeInstances(DescribeInstancesRequest request)
    {
        Wire.Send("DescribeInstances", request.InstanceIds, request.NextToken);
        var page = Wire.Describe(request.InstanceIds, request.NextToken) ?? throw new AmazonEC2Exception("InvalidInstanceID.NotFound");
        return new([new([.. page.Items.Select(item => new Instance(item.Id, new(item.State), Wire.Launched, item.Tags))])], page.NextToken);
    }

    public AmazonEC2Waiters Waiters() => new();
}

public class DescribeInstancesRequest : AmazonWebServiceRequest
{
    public List<string> InstanceIds { get; set; } = [];
    public string NextToken { get; set; }
    public DescribeInstancesRequest WithInstanceIds(IEnumerable<string> ids) { InstanceIds = [.. ids]; return this; }
}

public record DescribeInstancesResult(IReadOnlyList<Reservation> Reservations, string NextToken);

public record Reservation(IReadOnlyList<Instance> Instances);

public record Instance(string InstanceId, InstanceState State, DateTime LaunchTime, IReadOnlyList<string> Tags);

public record InstanceState(string Name);

public class AmazonEC2Exception(string errorCode) : AmazonServiceException(errorCode);

public class AmazonEC2Waiters
{
    public Waiter InstanceRunning() => new();
}

public class Waiter
{
    public void Run(WaiterParameters<DescribeInstancesRequest> parameters) => Wire.Send("WaitUntilRunning", parameters.Request.InstanceIds);
}

public record WaiterParameters<TRequest>(TRequest Request);
