using Amazon.DynamoDBv2.DocumentModel;

namespace Shop;

public class Catalog(ITableSource tables)
{
    private Table Products => tables.Open("products");

    public async Task<List<Document>> InStockAsync()
    {
        var filter = new ScanFilter();
        filter.AddCondition("stock", ScanOperator.GreaterThan, 0);
        return await ReadAll(Products.Scan(filter));
    }

    public async Task ImportAsync(IEnumerable<string> lines)
    {
        DocumentBatchWrite batch = Products.CreateBatchWrite();
        foreach (var line in lines)
        {
            batch.AddDocumentToPut(Document.FromJson(line));
        }

        batch.AddDocumentToPut(Document.FromJson("{'id': 'end'}"));
        await batch.ExecuteAsync();
    }

    public static bool IsNew(Document product) => product["added"].AsDateTime() > DateTime.Now.AddDays(-7);

    public static DateTime Added(Document product) => (DateTime)product["added"];

    /// <summary>Reads a <see cref="Search"/> to its end.</summary>
    private static async Task<List<Document>> ReadAll(Search search)
    {
        var all = new List<Document>();
        while (!search.IsDone)
        {
            all.AddRange(await search.GetNextSetAsync());
        }

        return all;
    }
}
