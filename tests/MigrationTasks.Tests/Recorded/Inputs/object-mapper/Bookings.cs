using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;

namespace Travel;

[DynamoDBTable("bookings")]
public class Booking
{
    [DynamoDBHashKey]
    public string Id { get; set; }

    public DateTime Departure { get; set; }
}

public class Bookings
{
    private readonly DynamoDBContext context;
    private readonly DynamoDBOperationConfig archive = new() { OverrideTableName = "archive" };

    public Bookings(IAmazonDynamoDB client)
    {
        context = new DynamoDBContext(client);
    }

    public Task<Booking> LoadAsync(string id) =>
        context.LoadAsync<Booking>(id, new DynamoDBOperationConfig { ConsistentRead = true, TableNamePrefix = "" });

    public async Task<List<Booking>> OfCustomerAsync(string customer, bool newestFirst)
    {
        var config = new DynamoDBOperationConfig { IndexName = "by-customer" };
        config.BackwardQuery = newestFirst;
        AsyncSearch<Booking> search = context.QueryAsync<Booking>(customer, config);
        return await search.GetRemainingAsync();
    }

    public Task<List<Booking>> AllAsync() => context.ScanAsync<Booking>(null).GetRemainingAsync();

    public Task SaveAsync(Booking booking, CancellationToken token) => context.SaveAsync(booking, null, token);

    public async Task ArchiveAsync(Booking booking)
    {
        await context.SaveAsync(booking, archive);
        await context.DeleteAsync(booking);
    }

    public Task ImportAsync(IEnumerable<Booking> bookings)
    {
        BatchWrite<Booking> batch = context.CreateBatchWrite<Booking>();
        batch.AddPutItems(bookings);
        return batch.ExecuteAsync();
    }
}
