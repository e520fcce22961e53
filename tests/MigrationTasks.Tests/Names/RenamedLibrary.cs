using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Names;

/// <summary>A library whose second version renames things in every way that the rule knows.</summary>
internal static class RenamedLibrary
{
    public const string Header = "format: 1\nname: shop\nassemblies: Old\nnewAssemblies: New\nrules:\n";

    private const string Rules = """
        - id: types
          kind: rename
          namespaces:
            Shop.Services.*: Store.*
            Shop: [Store.Core, Store.Auth]
          types:
            "*Result": "*Response"
            Shop*Client: "*Client"
            Shop.ShopException: Store.Core.ServiceException
            Shop.Regions: Region
            Shop.HashKeyAttribute: PartitionKeyAttribute
        - id: members
          kind: rename
          members:
            Get*(): "*"
            Shop.Regions.*: "*"
            Shop.ShopException.Code: Details.Code
            Shop.Handler.Before: OnRequest
            Shop.Handler.Size: Measure()
            Shop.Util.Parse: Store.Core.Parser.Read
        """;

    private const string Old = """
        namespace Shop
        {
            public class ShopException : Exception { public string Code { get; set; } }
            public enum Regions { US_EAST_1, EU_WEST_1 }
            public class HashKeyAttribute : Attribute { }
            public class Credentials { public Credentials(string id) { } public class Scope { } }
            public class PageResult<T> { }
            public class Legacy { }
            public class Handler
            {
                public virtual void Before() { }
                public virtual string GetName() => "";
                public int Size { get; set; }
                public int GetKept() => 0;
            }
            public static class Util
            {
                public static int Parse(string text) => 0;
                public static int Twice(this int value) => 0;
            }
        }
        namespace Shop.Services.EC2
        {
            public class ShopEC2Client { public ListResult List(Tag tag) => null; }
            public class ListResult { public string GetToken() => ""; }
            public class Tag { }
        }
        namespace Shop.Services.Files { public class Bucket { } }
        namespace Other { public class Filter { } }
        """;

    private const string New = """
        namespace Store.Core
        {
            public class ServiceException : Exception { public Details Details { get; } }
            public class Details { public string Code { get; set; } }
            public enum Region { UsEast1, EuWest1 }
            public class PartitionKeyAttribute : Attribute { }
            public class PageResponse<T> { }
            public class Handler
            {
                public virtual void OnRequest() { }
                public virtual string Name => "";
                public int Measure() => 0;
                public int GetKept() => 0;
                public int Kept => 1;
            }
            public static class Util { public static int Twice(this int value) => 0; }
            public static class Parser { public static int Read(string text) => 0; }
        }
        namespace Store.Auth { public class Credentials { public Credentials(string key) { } public class Scope { } } }
        namespace Store.Ec2
        {
            public class Ec2Client { public ListResponse List(Tag tag) => null; }
            public class ListResponse { public string Token => ""; }
            public class Tag { }
            public class Filter { }
        }
        namespace Store.Files { public class Bucket { } public class Tag { } }
        """;

    public static Migration Shop { get; } =
        Migrations.Between(Old, New, Header + Rules) with { GlobalUsings = ["System"] };

    /// <summary>The old assembly stays beside the new one.</summary>
    public static Migration SideBySide => Shop with { New = [.. Shop.Old, .. Shop.New] };

    public static Migration With(string rules) => Shop with { Recipe = Migrations.Recipe(Header + rules) };
}
