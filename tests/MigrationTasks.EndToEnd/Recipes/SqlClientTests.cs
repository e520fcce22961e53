namespace MigrationTasks.EndToEnd.Recipes;

internal sealed class SqlClientTests
{
    private const string Store = """
        using System.Data;
        using System.Data.SqlClient;
        using Microsoft.SqlServer.Server;

        public class Store
        {
            public const string Provider = "System.Data.SqlClient";

            /// <exception cref="SqlException">The server refuses.</exception>
            public SqlConnection Open() => new SqlConnection("Server=db;Database=shop");

            public SqlDataRecord Row() => new SqlDataRecord(new SqlMetaData("id", SqlDbType.Int));
        }
        """;

    /// <summary>On .NET Framework the old types are part of the platform, and so still exist afterwards.</summary>
    [Test]
    public void Migrates_the_real_packages_on_both_platforms_and_reports_Encrypt()
    {
        var repository = new TestRepository(publicFeeds: true).Install();
        repository.Project("Shop")
            .Frameworks("net10.0", "net472")
            .Package("System.Data.SqlClient", "4.8.6")
            .Item("MigrationPackageVersion", "Microsoft.Data.SqlClient", ("Version", "6.1.4"))
            .Source("Store.cs", Store)
            .Source(
                "appsettings.json",
                "{\n  \"Old\": \"Server=db;Database=shop\",\n  \"Set\": \"Server=db;Database=shop;Encrypt=True\",\n  \"File\": \"Data Source=shop.db\"\n}\n")
            .Source(
                "App.config",
                "<configuration>\n  <connectionStrings><add name=\"shop\" providerName=\"System.Data.SqlClient\" /></connectionStrings>\n</configuration>\n");

        var apply = repository.Target("MigrateApply", "Shop", "-p:MigrationRecipes=sqlclient").Succeeds();

        var places = apply.Lines("): warning MIG").Select(line => Path.GetFileName(line[..line.IndexOf(',')]));
        Assert.That(
            places,
            Is.EquivalentTo(new[] { "Store.cs(11", "appsettings.json(2", "App.config(2" }),
            apply.Output);
        Assert.That(
            repository.Read("Shop/Shop.csproj"),
            Does.Contain("""<PackageReference Include="Microsoft.Data.SqlClient" Version="6.1.4" />""")
                .And.Not.Contain("System.Data.SqlClient"));
        const string Usings =
            "using System.Data;\nusing Microsoft.Data.SqlClient;\nusing Microsoft.Data.SqlClient.Server;\n\n";
        Assert.That(repository.Read("Shop/Store.cs"), Does.StartWith(Usings)
            .And.Contain("Provider = \"System.Data.SqlClient\"")
            .And.Contain("// TODO(MIG3302): Encrypt now defaults to true"));
        repository.Build("Shop").Succeeds();
    }
}
