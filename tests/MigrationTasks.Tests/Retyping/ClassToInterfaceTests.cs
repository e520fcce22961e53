using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Rewrite;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Retyping;

internal sealed class ClassToInterfaceTests
{
    private static readonly Migration Tables = Migrations.AwsSdkV4.Only("dynamodb-interfaces")
        .Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel", "Amazon.DynamoDBv2.DocumentModel")
        .Using("Microsoft.Extensions.DependencyInjection");

    private static readonly Migration InMethod = Tables.InMethod("IAmazonDynamoDB client, DynamoDBContext context");

    [Test]
    public void Retypes_the_locals_that_a_value_reaches() => InMethod.Inserts("""
        «I»Table table = Table.LoadTable(client, "a");
        var same = table;
        Amazon.DynamoDBv2.DocumentModel.«I»Search search = same.Scan(new ScanFilter());
        Table.TryLoadTable(client, "b", out «I»Table other);
        «I»AsyncSearch<string> found = context.QueryAsync<string>("key");
        var batches = new List<«I»BatchWrite> { context.CreateBatchWrite<string>() };
        foreach («I»BatchWrite batch in batches) { }
        await context.ExecuteBatchWriteAsync(batches.ToArray());
        «I»Table Local() { return other; }
        """);

    [Test]
    public void Leaves_the_class_where_the_code_makes_it() => InMethod.Inserts("""
        DocumentBatchWrite own = new DocumentBatchWrite(«(Table)»Table.LoadTable(client, "a"));
        MultiTableDocumentBatchWrite all = new MultiTableDocumentBatchWrite(own);
        Table unrelated = null;
        Console.WriteLine(nameof(Table));
        """);

    [Test]
    public void Follows_the_value_through_members_and_files()
    {
        string[] files =
        [
            """
            interface ITables { Task<«I»Table> Get(string name); }
            class Tables(IAmazonDynamoDB client) : ITables
            {
                readonly Dictionary<string, Lazy<«I»Table>> cache = new Dictionary<string, Lazy<«I»Table>>();
                public async Task<«I»Table> Get(string name)
                {
                    await Task.Yield();
                    cache[name] = new Lazy<«I»Table>(() => { return Table.LoadTable(client, name); });
                    return cache[name].Value;
                }
            }
            """,
            """
            class FakeTables \
                : ITables { Task<«I»Table> ITables.Get(string name) { return Task.FromResult<«I»Table>(null); } }
            class Reader
            {
                «I»Table table;
                public Reader(«I»Table table) { Current = table; }
                «I»Table Current { get { return table; } set { «I»Table copy = value; table = copy; } }
                static async Task<Reader> Open(ITables tables) => new(await tables.Get("a"));
                void Unreached(Table other) { }
            }
            """,
            """
            delegate void Visit(«I»Table table);
            class Shelf : List<«I»Table> { }
            record Named(«I»Table Table);
            class Visitor
            {
                /// <summary>A <see cref="Table"/>, \
                    as in <see cref="Print(«I»Table)"/> but not <see cref="Reader.Unreached(Table)"/>.</summary>
                void Print(«I»Table table) { }
                async Task Run(ITables tables, Shelf shelf)
                {
                    Visit visit = Print;
                    visit(await tables.Get("a"));
                    shelf.Add(await tables.Get("a"));
                    «I»Table first = new Named(shelf[0]).Table;
                }
            }
            """,
        ];

        var outcome = Tables.Run(MarkedCode.Before(files[0]), [.. files.Skip(1).Select(MarkedCode.Before)]);

        Assert.That(outcome.Files, Is.EqualTo(files.Select(MarkedCode.After)), string.Join("\n", outcome.Files));
        Assert.That(outcome.Warnings, Is.Empty);
    }

    [Test]
    public void Follows_the_value_into_other_projects_in_both_directions()
    {
        string[] files =
        [
            """
            public static class Printer { public static void Print(«I»Table table) \
                { } public static «I»Search All(«I»Table table) => table.Scan(new ScanFilter()); }
            """,
            """
            class App { void Run(IAmazonDynamoDB client) { Printer.Print(Table.LoadTable(client, "a")); \
                «I»Search search = Printer.All(Table.LoadTable(client, "a")); } }
            """,
        ];
        var library = Project("Library", files[0], null);
        var app = Project("App", files[1], library);

        var plan = Migration.Plan(new([library, app], (_, _) => FileRole.Editable), Tables.ExcludedRules);

        var results = new[] { library, app }.Select(project => plan.After(project.Old.Sources.SyntaxTrees[0]));
        Assert.That(results, Is.EqualTo(files.Select(MarkedCode.After)));
        Assert.That(plan.Findings, Is.Empty);

        static BoundProject Project(string name, string code, BoundProject referenced)
        {
            var old = Tables.Compile([MarkedCode.Before(code)], Tables.Old).WithAssemblyName(name);
            var inOwnFolder = old.SyntaxTrees.Select(tree => tree.WithFilePath($"/{name}{tree.FilePath}"));
            old = old.RemoveAllSyntaxTrees().AddSyntaxTrees(inOwnFolder);
            var upgraded = old.WithReferences([.. RealPackages.Platform, .. Tables.New]);
            return new(
                $"/{name}.csproj",
                Side(old, referenced?.Old),
                Side(upgraded, referenced?.New),
                [new(Tables.Recipe, MigrationStage.All)]);
        }

        static ProjectCompilation Side(CSharpCompilation sources, ProjectCompilation referenced) =>
            new(sources, referenced is null ? [] : [new(referenced, MetadataReferenceProperties.Assembly)]);
    }

    [Test]
    public void Follows_the_value_through_a_container() => Tables.Inserts("""
        class Startup { void Add(IServiceCollection services, IAmazonDynamoDB client) => \
            services.AddSingleton(_ => Table.LoadTable(client, "a")); }
        class Reader { public Reader(«I»Table table) { } }
        """);

    [Test]
    public void Follows_the_value_through_an_indexer() => Tables.Inserts("""
        class Tables(IAmazonDynamoDB client) { public «I»Table this[string name] => Table.LoadTable(client, name); }
        class Reader { «I»Table Open(Tables tables) => tables["a"]; }
        """);

    [Test]
    public void Qualifies_an_interface_whose_name_is_taken() => Tables.Inserts("""
        interface ITable { }
        class Reader { «Amazon.DynamoDBv2.DocumentModel.I»Table Open(IAmazonDynamoDB client) => \
            Table.LoadTable(client, "a"); }
        """);

    [Test]
    public void Qualifies_the_class_beside_a_property_of_its_name() => Tables.Inserts("""
        class Reader
        {
            «I»Table Table { get; }
            Reader(IAmazonDynamoDB client) => Table = «Amazon.DynamoDBv2.DocumentModel.»Table.LoadTable(client, "a");
            string Name => Table.TableName;
        }
        """);

    [Test]
    public void Sees_through_an_alias() => Tables.Rewrites(
        """
        using Store = Amazon.DynamoDBv2.DocumentModel.Table;
        class Reader { Store Open(IAmazonDynamoDB client) => Store.LoadTable(client, "a"); }
        """,
        """
        using Store = Amazon.DynamoDBv2.DocumentModel.Table;
        class Reader { ITable Open(IAmazonDynamoDB client) => Store.LoadTable(client, "a"); }
        """);

    [Test]
    public void Retypes_overrides_and_implementations() => Migrations.Between(
        """
        namespace Db { public class Cursor { } public interface IStore { Cursor Open(); \
            void Close(params Cursor[] all); void Pin(Cursor cursor); } }
        """,
        """
        namespace Db { public interface ICursor { } public class Cursor \
            : ICursor { } public interface IStore { ICursor Open(); void Close(params ICursor[] all); \
            void Pin(Cursor cursor); } }
        """,
        """
        format: 1
        name: db
        title: Db
        assemblies: [Old, New]
        rules:
          - { id: cursors, kind: class-to-interface, namespaces: Db }
        """).Using("Db").Inserts("""
        class Store : IStore
        {
            public «I»Cursor Open() => new Cursor();
            public void Close(params «I»Cursor[] all) { foreach («I»Cursor cursor in all) { } }
            public void Pin(Cursor cursor) { }
        }
        """);
}
