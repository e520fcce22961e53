using System.Runtime.Loader;
using CsCheck;
using Microsoft.CodeAnalysis;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Values;

/// <summary>
/// Runs random expressions on V3, migrates them, and runs them on V4. They only use model objects, so nothing is sent.
/// </summary>
internal sealed class NullableValuePropertyTests
{
    private const string Seed = "0N0XIzNsQ0O2";
    private const int Expressions = 600;
    private const string Parameters =
        "S3Object o, ListObjectsV2Response page, S3Object missing, List<S3Object> all, DateTime first";

    private static readonly Migration Values = Migrations.AwsSdkV4.Only("nullable-values");

    [Test]
    public void Every_expression_gives_the_same_value_after_the_migration() =>
        RandomExpressions.Mixed.Array[Expressions]
            .Sample(AssertSameValues, seed: Check.Seed ?? Seed, iter: 1, print: _ => "");

    private static void AssertSameValues(string[] expressions)
    {
        var program = TestCode.Unfold(Program(expressions));
        var outcome = Values.Run(program);
        var lines = outcome.Code.Split('\n').Where(line => line.Contains("object Case")).ToList();
        var before = Results(Values.Compile([program], Values.Old), Values.Old);
        var after = Results(outcome.Compilation, Values.New);
        var differences =
            from index in Enumerable.Range(0, Expressions)
            where before[index] != after[index]
            select $"{expressions[index]} gave {before[index]}\n{lines[index]} gives {after[index]}";

        Assert.That(outcome.Warnings, Is.Empty);
        Assert.That(differences, Is.Empty);
        Assert.That(before.Distinct().Count(), Is.GreaterThan(Expressions / 20), "The values must differ");
    }

    private static string Case(string expression, int index) =>
        $"static object Case{index}({Parameters}) => {expression};";

    /// <summary>
    /// Each expression runs on new objects whose values are unset, zero, positive and negative, and what it leaves in
    /// them counts too.
    /// </summary>
    private static string Program(string[] expressions) => $$"""
        public static class Cases
        {
            delegate object Expression({{Parameters}});

            public static string[] Run() => new Expression[] \
                { {{string.Join(", ", expressions.Select((_, index) => $"Case{index}"))}} }
                .Select(expression => string.Join("; ", \
                    new int?[] { null, 0, 7, -1 }.Select(value => Run(expression, value)))).ToArray();

            static string Run(Expression expression, int? value)
            {
                var (o, page) = (new S3Object(), new ListObjectsV2Response());
                var all = new List<S3Object> { new() { Key = "a" }, new() { Key = "b" }, \
                    new() { Key = "c", Size = -2, LastModified = new DateTime(2021, 1, 1) } };
                if (value is int set)
                {
                    (o.Size, o.LastModified, page.KeyCount, page.IsTruncated, all[0].Size) = \
                        (set, set == 0 ? DateTime.MinValue : new DateTime(2020 + set, 1, 1), set, set > 0, set);
                }

                var result = expression(o, page, null, all, DateTime.MinValue);
                return $"{result} {result?.GetType().Name} {o.Size} \
                    {page.KeyCount} {page.MaxKeys} {page.IsTruncated} {all[0].Size}";
            }

            static string Overload(int value) => "int " + value;
            static string Overload(long value) => "long " + value;
            static string Overload(object value) => "object " + value;
            static string TypeOf<T>(T value) => typeof(T).Name;
        {{string.Join("\n", expressions.Select(Case))}}
        }
        """;

    private static string[] Results(Compilation compilation, IEnumerable<MetadataReference> packages)
    {
        using var image = new MemoryStream();
        Assert.That(compilation.Emit(image).Success);
        image.Position = 0;
        var context = new AssemblyLoadContext(null, isCollectible: true);
        try
        {
            foreach (var package in packages.OfType<PortableExecutableReference>())
            {
                context.LoadFromAssemblyPath(package.FilePath);
            }
            return (string[])context.LoadFromStream(image).GetType("Cases").GetMethod("Run").Invoke(null, null);
        }
        finally
        {
            context.Unload();
        }
    }
}
