using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.NullableValues;
using MigrationTasks.Rules.Kinds.WholeObjects;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Values;

internal sealed class NullableValueTests
{
    private static readonly Migration Values = Migrations.AwsSdkV4.Only("nullable-values", "whole-objects").InMethod(
        """
        S3Object o, ListObjectsV2Response page, ListObjectsV2Request request, List<S3Object> all, DateTime when, \
            int n, bool flag
        """,
        """
        ListObjectsV2Request Next() => new ListObjectsV2Request(); \
        void Take(object value) { } \
        void Take(long value) { } \
        void Name<T>(System.Linq.Expressions.Expression<Func<S3Object, T>> member) { }
        """);

    [Test]
    public void Reads_the_default_wherever_null_would_differ() => Values.Rewrites(
        """
        long size = o.Size;
        var sum = o.Size + 1 - (o.Size);
        size += -o.Size;
        flag = o.Size == 0 || o.Size < 10 || 1 > o.Size || o.Size != size || o.Size >= 0;
        flag = o.LastModified == DateTime.MinValue || o.LastModified < when;
        n = (int)o.Size + o.LastModified.Year;
        Take(o.Size);
        Take($"{o.Size,5:N0} {page.IsTruncated}" + o.Size + o.Size.ToString());
        object boxed = o.Size;
        long? widened = o.Size;
        Func<string> text = o.Size.ToString;
        size = all.Sum(item => item.Size) + (from item in all let bytes = item.Size select bytes).Max();
        request.MaxKeys = page.MaxKeys;
        """,
        """
        long size = o.Size.GetValueOrDefault();
        var sum = o.Size.GetValueOrDefault() + 1 - (o.Size.GetValueOrDefault());
        size += -o.Size.GetValueOrDefault();
        flag = o.Size.GetValueOrDefault() == 0 || o.Size.GetValueOrDefault() < 10 || 1 > o.Size.GetValueOrDefault() \
            || o.Size.GetValueOrDefault() != size || o.Size.GetValueOrDefault() >= 0;
        flag = o.LastModified.GetValueOrDefault() == DateTime.MinValue || o.LastModified.GetValueOrDefault() < when;
        n = (int)o.Size.GetValueOrDefault() + o.LastModified.GetValueOrDefault().Year;
        Take(o.Size.GetValueOrDefault());
        Take($"{o.Size.GetValueOrDefault(),5:N0} {page.IsTruncated.GetValueOrDefault()}" + o.Size.GetValueOrDefault() \
            + o.Size.GetValueOrDefault().ToString());
        object boxed = o.Size.GetValueOrDefault();
        long? widened = o.Size.GetValueOrDefault();
        Func<string> text = o.Size.GetValueOrDefault().ToString;
        size = all.Sum(item => item.Size.GetValueOrDefault()) \
            + (from item in all let bytes = item.Size.GetValueOrDefault() select bytes).Max();
        request.MaxKeys = page.MaxKeys.GetValueOrDefault();
        """);

    [Test]
    public void Leaves_what_means_the_same() => Values.Keeps(
        """
        flag = page.IsTruncated == true || page.IsTruncated != true || o.Size > 0 || 0 < o.Size || o.Size == 5 \
            || o.Size != 5 || o.Size >= 0.5 || o.Size < 0;
        flag = o.LastModified > when || when < o.LastModified || o.LastModified >= DateTime.UtcNow.AddDays(-n);
        flag = o?.Size > 0 || page?.IsTruncated == true || (page?.IsTruncated ?? false) \
            || (o?.Size).GetValueOrDefault() == 1;
        when = o?.LastModified ?? DateTime.MinValue;
        long size = o?.Size ?? 0;
        flag = o.Size is > 0 and < 10 || o.Size is not 5 || page is { IsTruncated: true, KeyCount: > 0 and var count } \
            && count > 1;
        n = page.KeyCount switch { 1 => 1, > 1 => 2, _ => 0 };
        switch (page.KeyCount) { case 1: case > 5: break; default: break; }
        Take(all.OrderBy(item => item.Key).ThenByDescending(item => item.LastModified));
        Take(from item in all orderby item.LastModified select item);
        Take(nameof(o.Size) + nameof(S3Object.LastModified));
        request.MaxKeys = n;
        (request.MaxKeys, request.FetchOwner) = (1, true);
        Take(new S3Object { Size = n });
        Take(page.ContentLength + 1);
        """);

    private const string Conditions = """
        if (page.IsTruncated) { }
        do { } while (!page.IsTruncated && (request.FetchOwner || flag));
        n = page.IsTruncated ? 1 : 0;
        flag = page.IsTruncated == false || page.IsTruncated != false;
        flag = !(page.IsTruncated) == flag;
        Take(new[] { page }.Any(other => other.IsTruncated));
        flag = page is { IsTruncated: false };
        request.MaxKeys = default;
        (request.FetchOwner, n) = (default, default);
        """;

    private const string ConditionsAfter = """
        if (page.IsTruncated == true) { }
        do { } while (page.IsTruncated != true && (request.FetchOwner == true || flag));
        n = page.IsTruncated == true ? 1 : 0;
        flag = page.IsTruncated != true || page.IsTruncated == true;
        flag = page.IsTruncated != true == flag;
        Take(new[] { page }.Any(other => other.IsTruncated == true));
        flag = page is { IsTruncated: not true };
        request.MaxKeys = 0;
        (request.FetchOwner, n) = (false, default);
        """;

    [Test]
    public void Compares_a_condition_with_true() => Values.Rewrites(Conditions, ConditionsAfter);

    [Test]
    public void Prepares_only_what_the_old_version_compiles() =>
        (Values with { Stage = MigrationStage.Prepare }).Rewrites(
            Conditions + "long size = o.Size;",
            ConditionsAfter + "long size = o.Size;");

    [Test]
    public void Keeps_a_comment_inside_a_negation() => Values.Rewrites(
        "if (! /* last */ page.IsTruncated) { }",
        "if (! /* last */ page.IsTruncated.GetValueOrDefault()) { }");

    [Test]
    public void Tells_a_missing_owner_from_an_unset_value() => Values.Rewrites(
        """
        var size = o?.Size ?? -1;
        flag = page?.IsTruncated == false || o?.Size == null || o?.Size is null;
        var year = o?.LastModified.Year;
        """,
        """
        var size = o?.Size.GetValueOrDefault() ?? -1;
        flag = page?.IsTruncated.GetValueOrDefault() == false || o?.Size.GetValueOrDefault() == null \
            || o?.Size.GetValueOrDefault() is null;
        var year = o?.LastModified.GetValueOrDefault().Year;
        """);

    [Test]
    public void Shares_a_chain_with_the_guard_of_a_collection()
    {
        var outcome = (Values with { ExcludedRules = [] }).Run("var size = page?.S3Objects[0].Size ?? 1;");

        Assert.That(outcome.Warnings, Is.Empty);
        Assert.That(outcome.Code, Does.EndWith("[0].Size.GetValueOrDefault() ?? 1;"));
    }

    [Test]
    public void Keeps_inferred_names() => Values.Rewrites(
        """
        Take(new { o.Key, o.Size, page?.KeyCount });
        var pair = (o.Size, page.KeyCount);
        Take(pair.Size);
        Take(all.Select(item => (item.Key, item.Size)).First().Size);
        (string Name, long Size) named = (o.Key, o.Size);
        var (key, size) = (o.Key, o.Size);
        flag = (o.Size, n) is (0, 0);
        Take(named.Size + nameof(o.LastModified.Year));
        """,
        """
        Take(new { o.Key, Size = o.Size.GetValueOrDefault(), KeyCount = page?.KeyCount.GetValueOrDefault() });
        var pair = (Size: o.Size.GetValueOrDefault(), KeyCount: page.KeyCount.GetValueOrDefault());
        Take(pair.Size);
        Take(all.Select(item => (item.Key, Size: item.Size.GetValueOrDefault())).First().Size);
        (string Name, long Size) named = (o.Key, o.Size.GetValueOrDefault());
        var (key, size) = (o.Key, o.Size.GetValueOrDefault());
        flag = (o.Size.GetValueOrDefault(), n) is (0, 0);
        Take(named.Size + nameof(o.LastModified.Value.Year));
        """);

    [Test]
    public void Expands_updates_without_evaluating_anything_twice() => Values.Rewrites(
        """
        if (flag) request.MaxKeys++;
        if (flag) request.MaxKeys -= n + 1;
        if (flag) request.FetchOwner |= flag;
        all[n].Size *= 2;
        n = --page.KeyCount + page.MaxKeys++;
        n = (o.Size = 5) > 0 ? request.MaxKeys = 3 : 0;
        Next().MaxKeys += 1;
        Next().MaxKeys--;
        """,
        """
        if (flag) request.MaxKeys = request.MaxKeys.GetValueOrDefault() + 1;
        if (flag) request.MaxKeys = request.MaxKeys.GetValueOrDefault() - (n + 1);
        if (flag) request.FetchOwner = request.FetchOwner.GetValueOrDefault() | flag;
        all[n].Size = all[n].Size.GetValueOrDefault() * 2;
        n = (page.KeyCount = page.KeyCount.GetValueOrDefault() - 1).GetValueOrDefault() \
            + ((page.MaxKeys = page.MaxKeys.GetValueOrDefault() + 1).GetValueOrDefault() - 1);
        n = (o.Size = 5) > 0 ? (request.MaxKeys = 3).GetValueOrDefault() : 0;
        var listObjectsV2Request = Next();
        listObjectsV2Request.MaxKeys = listObjectsV2Request.MaxKeys.GetValueOrDefault() + 1;
        var listObjectsV2Request2 = Next();
        listObjectsV2Request2.MaxKeys = listObjectsV2Request2.MaxKeys.GetValueOrDefault() - 1;
        """);

    [Test]
    public void Leaves_a_value_that_is_known_to_be_set() => Values.Keeps(
        """
        var own = new ListObjectsV2Request { MaxKeys = 10 };
        own.MaxKeys++;
        o.Size = n;
        if (flag && page.KeyCount > 0) request.MaxKeys = page.KeyCount;
        if (own.MaxKeys < 100) { o.Size += 2; request.MaxKeys = own.MaxKeys * 2; }
        Take($"{own.MaxKeys} {o.Size:N0}" + (int)o.Size + (new GetObjectResponse().TagCount == 0));
        """);

    [TestCase("""
        if (o.Size > 0) { } \
        else Take($"{o.Size«.GetValueOrDefault()»}"); \
        if (o.Size > 0 || flag) Take($"{o.Size«.GetValueOrDefault()»}");
        """)]
    [TestCase("if (flag) o.Size = 1; flag = o.Size«.GetValueOrDefault()» == 0;")]
    [TestCase("o.Size = 1; o = all[0]; flag = o.Size«.GetValueOrDefault()» == 0;")]
    [TestCase("o.Size = 1; (o, n) = (all[0], 1); flag = o.Size«.GetValueOrDefault()» == 0;")]
    [TestCase("Check(); o.Size = 1; bool Check() => o.Size«.GetValueOrDefault()» == 0;")]
    [TestCase("o.Size = 1; long size = o.Size«.GetValueOrDefault()»; var other = o.Size«.GetValueOrDefault()»;")]
    public void Does_not_take_more_for_known_than_it_is(string code) => Values.Inserts(code);

    [Test]
    public void Adds_no_nullable_warning() => (Values with { Nullable = true }).Inserts("""
        object count = new GetObjectResponse().TagCount«.GetValueOrDefault()»;
        if (page.KeyCount > 0) n = (short)page.KeyCount«.GetValueOrDefault()»;
        string text = o.Size«.GetValueOrDefault()».ToString();
        """);

    [Test]
    public void Leaves_an_assertion_that_an_unset_value_fails_either_way() => Values
        .Referencing([MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)])
        .Using("NUnit.Framework")
        .Inserts("""
            Assert.That(o.Size, Is.EqualTo(5), "message");
            Assert.That(o.Size«.GetValueOrDefault()», Is.EqualTo(0));
            Assert.That(o.Size«.GetValueOrDefault()», Is.EqualTo(n));
            Assert.That(o.Size«.GetValueOrDefault()», Is.LessThan(5));
            """);

    [Test]
    public void Teaches_patterns_about_null() => Values.Rewrites(
        """
        flag = o.Size is 0 || o.Size is var size && size > 1;
        n = page.KeyCount switch { < 10 => 1, _ => 0 };
        switch (page.IsTruncated) { case false: break; }
        flag = o is { Size: 0 } or { Size: not 0, Key: "" } || o is { Size: < 10 and > -1 };
        flag = o is { LastModified: { Year: < 2000 } } || o is { LastModified.Year: 1 } \
            || o is { LastModified.Year: > 2000 };
        if (page is { KeyCount: var count, MaxKeys: int most } && count > 0) n = count + most;
        """,
        """
        flag = o.Size.GetValueOrDefault() is 0 || o.Size.GetValueOrDefault() is var size && size > 1;
        n = page.KeyCount.GetValueOrDefault() switch { < 10 => 1, _ => 0 };
        switch (page.IsTruncated.GetValueOrDefault()) { case false: break; }
        flag = o is { Size: 0 or null } or { Size: not (0 or null), Key: "" } || o is { Size: < 10 and > -1 or null };
        flag = o is { LastModified: { Year: < 2000 } or null } || o is { LastModified: { Year: 1 } or null } \
            || o is { LastModified.Year: > 2000 };
        if (page is { KeyCount: var count, MaxKeys: var most } && count > 0) n = count.GetValueOrDefault() \
            + most.GetValueOrDefault();
        """);

    [Test]
    public void Edits_expression_trees_that_are_evaluated() => Values.Rewrites(
        """
        Take(all.AsQueryable().Where(item => item.Size < 5).Select(item => item.Size));
        System.Linq.Expressions.Expression<Func<S3Object, long>> size = item => item.Size;
        """,
        """
        Take(all.AsQueryable().Where(item => item.Size.GetValueOrDefault() < 5).Select(item => \
            item.Size.GetValueOrDefault()));
        System.Linq.Expressions.Expression<Func<S3Object, long>> size = item => item.Size.GetValueOrDefault();
        """);

    [Test]
    public void Leaves_a_tree_that_names_the_member()
    {
        var outcome = Values.OnlyNotes(
            "Name(item => ↓item.Size);",
            ValueCodes.MemberSelector.Saying("Size is nullable now. If this expression is evaluated"));

        Assert.That(outcome.Code, Is.EqualTo("Name(item => item.Size);"));
    }

    [Test]
    public void Reports_what_has_no_safe_rewrite() => Values.Reports(
        """
        if (↓o.LastModified != null) { }
        flag = o is { ↓Size: < 10 and var small };
        n = ↓Next().MaxKeys++;
        Take(↓System.Text.Json.JsonSerializer.Serialize(new { all }));
        Take(System.Text.Json.JsonSerializer.Serialize(new { o.Key, o.Size }));
        """,
        ValueCodes.LiveNullCheck.Saying("LastModified was never null, and now is when unset."),
        ValueCodes.NoSafeRewrite.Saying("Size is now null where it was 0. Make this pattern treat null the same way."),
        ValueCodes.NoSafeRewrite.Saying("MaxKeys is now null where it was 0. Put its owner in a variable"),
        WholeObjectCodes.Serialized.Saying("such as S3Object.ChecksumAlgorithm are now written as null"));

    [Test]
    public void Reports_a_serialized_model_that_only_has_collections() => Values.Reports(
        """
        Take(↓System.Text.Json.JsonSerializer.Serialize(new Message()));
        Take(↓System.Net.Http.Json.JsonContent.Create(o));
        Take(System.Text.Json.JsonSerializer.Serialize(new Tag()));
        """,
        WholeObjectCodes.Serialized.Saying("such as Message.Attributes are now written as null, not empty"),
        WholeObjectCodes.Serialized.Saying("such as S3Object.ChecksumAlgorithm are now written as null, not empty"));

    [Test]
    public void Reports_a_pattern_that_the_language_version_cannot_extend() =>
        (Values with { Language = LanguageVersion.CSharp8 }).Reports(
            "flag = o is { ↓Size: 0 };",
            ValueCodes.NoSafeRewrite.Saying("Make this pattern treat null the same way."));
}
