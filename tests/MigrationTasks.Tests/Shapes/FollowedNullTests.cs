using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

/// <summary>A null from the library is followed to the code that could notice it.</summary>
internal sealed class FollowedNullTests
{
    [TestCase("IList<string> Of(Reply r) => @;\nbool Absent(Reply r) => Of(r) == null;")]
    [TestCase("public IList<string> Kept;\nvoid M(Reply r) => Kept = @;\nbool Absent => Kept is null;")]
    public void Keeps_null_where_a_result_or_a_member_is_tested(string members) => Library.InClass()
        .Rewrites(members.Replace("@", "r.Items"), members.Replace("@", "r.HasItems ? r.Items : null"));

    [TestCase("var items = reply.Items;\nKeep(items == null || items.Count == 0);")]
    [TestCase("var items = reply.Items ?? new List<string>();\nKeep(items?.First());")]
    public void Leaves_code_that_cannot_tell_null_from_empty(string code) => Method.Keeps(code);

    [TestCase("void M(Reply r, Action<object> take) => take(↓r.Items);")]
    [TestCase("public object M(Reply r) => ↓r.Items;")]
    [TestCase("IEnumerable<object> All(Reply r) { yield return ↓r.Items; }\nint M(Reply r) => All(r).Count();")]
    public void Notes_a_collection_that_unseen_code_gets(string members) =>
        Library.InClass().OnlyNotes(members, ShapeCodes.HandedOn.Saying("tests for null, use HasItems here."));

    [Test]
    public void Says_nothing_where_every_caller_is_seen() =>
        Library.InClass().OnlyNotes("IList<string> Of(Reply r) => r.Items;\nint Size(Reply r) => Of(r).Count;");

    [TestCase("public byte[] M(Reply r) => r.Data@;", "?.ToArray()")]
    [TestCase("void M(Reply r, Action<byte[]> take) => take(r.Data@);", "?.ToArray()")]
    [TestCase("byte[] Of(Reply r) => r.Data@;\nint Size(Reply r) => Of(r).Length;", ".ToArray()")]
    public void Converts_so_that_unseen_code_still_gets_a_null(string members, string conversion) =>
        Library.InClass().Rewrites(members.Replace("@", ""), members.Replace("@", conversion));

    [Test]
    public void Brings_no_nullable_warning_where_a_value_is_handed_out() => (Library.InClass() with { Nullable = true })
        .Rewrites("public byte[] M(Reply r) => r.Data;", "public byte[] M(Reply r) => r.Data.ToArray();");
}
