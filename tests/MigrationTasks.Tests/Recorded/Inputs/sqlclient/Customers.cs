using System.Data;
using System.Data.Common;
using System.Data.SqlClient;
using Microsoft.SqlServer.Server;

namespace Billing;

/// <summary>Throws <see cref="SqlException"/> if the server is away.</summary>
public class Customers(string connectionString)
{
    private const string Local = "Server=localhost;Database=billing";

    public static SqlConnection OpenLocal() => new SqlConnection(Local);

    public static SqlConnection OpenTrusted() => new(Local + ";Encrypt=False");

    public static DbProviderFactory Factory => DbProviderFactories.GetFactory("System.Data.SqlClient");

    public async Task<int> CountAsync(DateTime day)
    {
        await using var connection = new SqlConnection(connectionString);
        await using var command = new SqlCommand("select count(*) from customers where joined = @day", connection);
        command.Parameters.Add(new SqlParameter("@day", day) { DbType = DbType.Date });
        try
        {
            return (int)await command.ExecuteScalarAsync();
        }
        catch (System.Data.SqlClient.SqlException e) when (e.Number == 1205)
        {
            return -1;
        }
    }

    public string Describe()
    {
        var builder = new SqlConnectionStringBuilder(connectionString);
        var wasEncrypted = builder.Encrypt;
        if (!builder.Encrypt)
        {
            builder.Encrypt = true;
        }

        return $"{builder.DataSource}: {wasEncrypted}, now {builder.Encrypt}";
    }

    public static IEnumerable<SqlDataRecord> Rows(int[] ids) =>
        ids.Select(_ => new SqlDataRecord(new SqlMetaData("id", SqlDbType.Int)));
}
