using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;
using Microsoft.Extensions.DependencyInjection;

namespace Travel;

public static class Registration
{
    public static void AddBookings(this IServiceCollection services, IAmazonDynamoDB client)
    {
        var config = new DynamoDBContextConfig { ConsistentRead = true };
        services.AddSingleton(_ => new DynamoDBContext(client, config));
        services.AddScoped<IDynamoDBContext, DynamoDBContext>();
    }
}
