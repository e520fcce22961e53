using MiniSdk.V1.DataModeling;

namespace App;

[DynamoDBTable("Customers")]
internal sealed class Customer
{
    [DynamoDBHashKey]
    public string Id { get; init; }

    public static void Save(string id) => new DynamoDBMapper().Save(new Customer { Id = id });
}
