using System.Collections.Concurrent;
using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DocumentModel;

namespace Shop;

public interface ITableSource
{
    Table Open(string name);
}

public class TableSource(IAmazonDynamoDB client) : ITableSource
{
    private readonly ConcurrentDictionary<string, Table> opened = new();

    public Table Open(string name) => opened.GetOrAdd(name, Load);

    public bool Exists(string name) => Table.TryLoadTable(client, name, out Table _);

    private Table Load(string name) => Table.LoadTable(client, name);
}

public class NoTables : ITableSource
{
    Table ITableSource.Open(string name) => throw new NotSupportedException();
}
