using MiniSdk.V2.Core;

namespace MiniSdk.V2.Ec2;

public sealed class Ec2Client : AwsClient<Ec2Client>
{
    private Ec2Client() { }

    public DescribeInstancesResponse DescribeInstances(DescribeInstancesRequest request)
    {
        Wire.Send("DescribeInstances", request.InstanceIds, request.NextToken);
        var page = Wire.Describe(request.InstanceIds, request.NextToken) ?? throw new Ec2Exception(new("InvalidInstanceID.NotFound"));
        return new([new([.. page.Items.Select(item => new Instance(item.Id, new(item.State), Wire.Launched, item.Tags ?? [], item.Tags != null))])], page.NextToken);
    }

    public Ec2Waiter Waiter() => new();
}

public sealed class DescribeInstancesRequest : AwsRequest<DescribeInstancesRequest, DescribeInstancesRequestBuilder>
{
    private DescribeInstancesRequest() { }

    public IReadOnlyList<string> InstanceIds => Get<string[]>() ?? [];
    public string NextToken => Get<string>();
}

public sealed class DescribeInstancesRequestBuilder : AwsRequestBuilder<DescribeInstancesRequest, DescribeInstancesRequestBuilder>
{
    public DescribeInstancesRequestBuilder InstanceIds(IEnumerable<string> ids) => Set(ids.ToArray());
    public DescribeInstancesRequestBuilder InstanceIds(params string[] ids) => Set(ids.ToArray());
    public DescribeInstancesRequestBuilder NextToken(string token) => Set(token);
}

public record DescribeInstancesResponse(IReadOnlyList<Reservation> Reservations, string NextToken);

public record Reservation(IReadOnlyList<Instance> Instances);

public record Instance(string InstanceId, InstanceState State, DateTimeOffset LaunchTime, IReadOnlyList<string> Tags, bool HasTags);

public enum InstanceStateName { Running, Stopped }

public record InstanceState(string NameAsString)
{
    public InstanceStateName Name => Enum.Parse<InstanceStateName>(NameAsString, ignoreCase: true);
}

public class Ec2Exception(AwsErrorDetails details) : AwsServiceException(details);

public class Ec2Waiter
{
    public void WaitUntilInstanceRunning(DescribeInstancesRequest request) => Wire.Send("WaitUntilRunning", request.InstanceIds);
}
