using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

/// <summary>
/// Strings statements together at random, on a library that is not AWS's, and runs each method before and after the
/// migration. What it reads and what it sends must be the same, unless a finding says otherwise.
/// </summary>
internal sealed class GeneratedProgramTests
{
    private const int Methods = 60;

    private const string Recipe = """
        format: 1
        name: shop
        assemblies: [Old, New]
        rules:
          - { id: nulls, kind: becomes-null, members: Shop.* }
          - { id: empties, kind: empty-is-sent, members: Shop.*, requests: Shop.Order }
        """;

    private const string Helpers = """
        static int Count(List<int> all) => all.Count;
        static void Fill(List<int> all, int n) { if (n % 2 == 0) all.Add(n); }
        static void Reload(Order order, int n) { order.Items = new int[n % 2].ToList(); }
        """;

    private static readonly string[] Places =
        ["page.Items", "order.Items", "page.Items", "order.Items", "list", "Client.Get(n++).Items"];

    private static readonly string[] Conditions =
    [
        "@.Count > 0", "@.Count == 0", "@.Count != 0", "@.Count < 2", "@.Any()", "!@.Any()", "@.Contains(1)",
        "@.All(x => x > 1)", "@?.Count == 0", "@ != null && @.Count > 0", "n++ % 2 == 0", "n % 2 == 0 && @.Any()",
        "n % 3 == 0 || @.Count == 0", "page?.Items.Count > 0", "page?.Items.Count == 0",
    ];

    private static readonly string[] Statements =
    [
        "log.Add(@.Count);", "foreach (var x in @) log.Add(x);", "log.Add(@.Sum());", "log.AddRange(@);",
        "log.Add(Count(@));", "log.Add(new { @.Count }.Count);", "for (var i = 0; i < @.Count; i++) log.Add(@[i]);",
        "@.Add(n);", "@.AddRange(new int[n % 2]);", "@.Clear();", "@.Remove(n++);", "Fill(@, n);",
        "page = Client.Get(n++);", "order = new Order();", "order = new Order { Items = { 1 } };",
        "order.Items = new List<int>();", "order.Items = @.ToList();",
        "log.Add(Client.Send(order));", "log.Add(Client.Send(order));",
        "log.Add(Client.Send(new Order { Items = @ }));", "log.Add(page.Body.Length);", "Reload(order, n);",
    ];

    private static readonly string[] Blocks =
    [
        "if (#)\n{\n$\n$\n}",
        "if (#)\n{\n$\n}\nelse\n{\n$\n}",
        "if (#) return;",
        "foreach (var _~ in new int[2])\n{\n$\n$\n}",
        "try\n{\n$\n}\nfinally\n{\nn++;\n}",
        "log.Add(# ? 1 : 0);",
    ];

    [TestCase(LanguageVersion.CSharp7_3, 1, false)]
    [TestCase(LanguageVersion.Latest, 2, false)]
    [TestCase(LanguageVersion.CSharp7_3, 3, true)]
    [TestCase(LanguageVersion.Latest, 4, true)]
    public void Does_what_it_did(LanguageVersion language, int seed, bool preparesFirst)
    {
        var old = Library("Old", "= new()", "Items?.Count > 0");
        var upgraded = Library("New", "= null", "Items != null");
        var random = new Random(seed);
        var before = string.Concat(Enumerable.Range(0, Methods).Select(number => Method(number, random))) + Helpers;
        var migration = Between(old, upgraded, language).Using("Shop").InClass();

        var start = preparesFirst ? (migration with { Stage = MigrationStage.Prepare }).Run(before).Code : before;
        var after = migration.Run(start).Code;

        var expected = Run(before, old);
        Assert.That(ShortestThatDiffers(MethodsOf(start), Run(start, old), expected), Is.Null);
        var unreported = MethodsOf(after).Where(method => !method.Code.Contains("TODO(MIG32")).ToList();
        Assert.That(unreported, Has.Count.GreaterThan(Methods / 2));
        Assert.That(ShortestThatDiffers(unreported, Run(after, upgraded), expected), Is.Null);
    }

    private static Migration Between(byte[] old, byte[] upgraded, LanguageVersion language) => new(
        Migrations.Recipe(Recipe),
        [MetadataReference.CreateFromImage(old)],
        [MetadataReference.CreateFromImage(upgraded)])
    {
        Language = language,
        Nullable = language > LanguageVersion.CSharp7_3,
    };

    private static IEnumerable<(int Number, string Code)> MethodsOf(string code) =>
        code.Split("public static")[1..].Index();

    private static string ShortestThatDiffers(
        IEnumerable<(int Number, string Code)> methods, string[] actual, string[] expected) => methods
        .Where(method => actual[method.Number] != expected[method.Number])
        .Select(method => method.Code)
        .MinBy(code => code.Length);

    /// <summary>In a template, @ is a place, # a condition, $ a statement and ~ the depth.</summary>
    private static string Method(int number, Random random)
    {
        var body = $$"""
            var page = Client.Get(n);
            var order = new Order();
            var list = {{Pick(["page.Items", "order.Items", "new List<int>()"])}};
            $
            $
            $
            $
            log.Add(Client.Send(order));
            """;
        return $"public static void M{number}(List<int> log, int n)\n{{\n{Code(body, 0)}\n}}\n";

        string Pick(string[] choices) => choices[random.Next(choices.Length)];

        string Code(string template, int depth) =>
            string.Concat(template.Replace("@", Pick(Places)).Select(character => Expand(character, depth)));

        string Expand(char character, int depth) => character switch
        {
            '#' => Code(Pick(Conditions), depth),
            '$' => Code(Pick(depth < 2 && random.Next(3) == 0 ? Blocks : Statements), depth + 1),
            '~' => $"{depth}",
            _ => $"{character}",
        };
    }

    private static byte[] Library(string name, string blank, string isSent) => Compile(name, $$"""
        namespace Shop;
        public class Body { public int Length { get; set; } }
        public class Page { public List<int> Items { get; set; } {{blank}}; public Body Body { get; set; } {{blank}}; }
        public class Order
        {
            public List<int> Items { get; set; } {{blank}};
            internal int Sent => {{isSent}} ? 100 + Items.Count + Items.Sum() : -1;
        }
        public static class Client
        {
            public static Page Get(int n) => n % 2 == 0 ? new() : new() { Items = [1, n] };
            public static int Send(Order order) => order.Sent;
        }
        """);

    private static byte[] Compile(string name, string source, params IEnumerable<MetadataReference> references)
    {
        using var image = new MemoryStream();
        var tree = CSharpSyntaxTree.ParseText($"using System.Collections.Generic; using System.Linq; {source}");
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var compilation = CSharpCompilation.Create(name, [tree], [.. RealPackages.Platform, .. references], options);
        var result = compilation.Emit(image);
        Assert.That(result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
        return image.ToArray();
    }

    /// <summary>What each method logs for four inputs.</summary>
    private static string[] Run(string methods, byte[] library)
    {
        var source = $"using Shop; class Subject {{ {methods} }}";
        var image = Compile("Subject", source, MetadataReference.CreateFromImage(library));
        var context = new AssemblyLoadContext(null, isCollectible: true);
        context.LoadFromStream(new MemoryStream(library));
        var subject = context.LoadFromStream(new MemoryStream(image)).GetType("Subject");
        return [.. Enumerable.Range(0, Methods).Select(Logs)];

        string Logs(int number)
        {
            var method = subject.GetMethod($"M{number}").CreateDelegate<Action<List<int>, int>>();
            return string.Join(" | ", Enumerable.Range(0, 4).Select(n => Log(method, n)));
        }
    }

    private static string Log(Action<List<int>, int> method, int n)
    {
        List<int> log = [];
        try
        {
            method(log, n);
            return string.Join(",", log);
        }
        catch (Exception error) when (error is NullReferenceException or ArgumentException)
        {
            return error.GetType().Name;
        }
    }
}
