using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

internal sealed class AdapterTests
{
    [TestCase("reply.Elapsed = 1 + 2;", "reply.Elapsed = TimeSpan.FromMilliseconds(1 + 2);")]
    [TestCase("Keep(new Reply { WaitSeconds = 3 });", "Keep(new Reply { WaitSeconds = TimeSpan.FromSeconds(3) });")]
    [TestCase("client.Pause(5);", "client.Pause(TimeSpan.FromMilliseconds(5));")]
    [TestCase("client.Pause(delay: 5);", "client.Pause(time: TimeSpan.FromMilliseconds(5));")]
    [TestCase("Keep(reply.Elapsed.ToString());", "Keep(((int)reply.Elapsed.TotalMilliseconds).ToString());")]
    [TestCase("Keep(reply?.Data.Length);", "Keep(reply?.Data.ToArray().Length);")]
    [TestCase("Keep(reply?.Elapsed);", "Keep(reply == null ? (int?)null : (int)reply.Elapsed.TotalMilliseconds);")]
    [TestCase("client.Pause(reply.Elapsed);", "client.Pause(reply.Elapsed);")]
    [TestCase(
        "client.Pause(reply.WaitSeconds);",
        "client.Pause(TimeSpan.FromMilliseconds((int)reply.WaitSeconds.TotalSeconds));")]
    [TestCase("reply.Tier = text;", "reply.Tier = text == null ? default : Enum.Parse<Tier>(text);")]
    [TestCase("Keep(reply.Tier == \"Hot\");", "Keep(reply.Tier.ToString() == \"Hot\");")]
    [TestCase("Keep(reply.Data == null);", "Keep(reply.Data == null);")]
    [TestCase("Keep(reply.Data?.Length ?? 0);", "Keep(reply.Data?.ToArray()?.Length ?? 0);")]
    [TestCase("var data = reply.Data; Keep(data is null);", "var data = reply.Data?.ToArray(); Keep(data is null);")]
    [TestCase("Keep(new { reply.Elapsed });", "Keep(new { Elapsed = (int)reply.Elapsed.TotalMilliseconds });")]
    [TestCase("Keep(clock.Left);", "Keep((int?)clock.Left?.TotalMilliseconds);")]
    [TestCase("Keep(clock.Ended?.Kind);", "Keep(clock.Ended?.UtcDateTime.Kind);")]
    [TestCase(
        "Keep(clock.Left.HasValue && clock.Ended != null && clock.Laps.Count > 0);",
        "Keep(clock.Left.HasValue && clock.Ended != null && clock.Laps.Count > 0);")]
    [TestCase("Keep(await clock.ReadAsync());", "Keep((int)(await clock.ReadAsync()).TotalMilliseconds);")]
    [TestCase("await clock.ReadAsync();", "await clock.ReadAsync();")]
    [TestCase("Keep(nameof(reply.Elapsed));", "Keep(nameof(reply.Elapsed));")]
    public void Converts_at_the_librarys_edge(string before, string after) => Method.Rewrites(before, after);

    [TestCase("↓reply.Elapsed += 1;", "This is now TimeSpan, not int. Convert it by hand")]
    [TestCase("↓reply.Data[0] = 1;", "This is now Bytes, not byte[]. Convert it by hand")]
    [TestCase("Keep(reply.Elapsed = ↓1);", "takes that value back. Convert it both ways by hand")]
    [TestCase("clock.Read(out ↓var time);", "takes that value back. Convert it both ways by hand")]
    [TestCase("Keep(↓clock.Laps[0]);", "This now holds TimeSpan, not int. Convert what it holds")]
    [TestCase("Keep(↓clock.ReadAsync().Result);", "This now holds TimeSpan, not int. Convert what it holds")]
    [TestCase("Keep(reply is { ↓Elapsed: > 1 });", "to read it, use `(int)value.TotalMilliseconds`")]
    public void Reports_where_no_conversion_can_stand(string code, string advice) =>
        Method.Reports(code, ShapeCodes.NotAdaptable.Saying(advice));

    [Test]
    public void Writes_no_question_mark_where_the_code_takes_the_value_for_granted() =>
        MethodWith("- { id: a, kind: adapter, from: 'byte[]', to: Bytes, read: 'value?.ToArray()' }").Rewrites(
            "Keep(reply.Data.Length);\nKeep(reply.Data);",
            "Keep(reply.Data.ToArray().Length);\nKeep(reply.Data?.ToArray());");

    [Test]
    public void Never_evaluates_a_value_twice() =>
        Assert.That(Method.Run("reply.Tier = Next();").Code, Does.EndWith("\nreply.Tier = Next();"));

    [TestCase("reply.Items != null", "reply.HasItems")]
    [TestCase("null == Fetch().Items", "!Fetch().HasItems")]
    [TestCase("reply.Items is not null", "reply.HasItems")]
    [TestCase("reply.Items is { }", "reply.HasItems")]
    [TestCase("reply?.Items == null", "reply?.HasItems != true")]
    [TestCase("reply.Items ?? (object)text", "reply.HasItems ? reply.Items : (object)text")]
    [TestCase("reply.Items?.First()", "(reply.HasItems ? reply.Items : null)?.First()")]
    [TestCase("reply.Items?.Count ?? 0", "reply.Items?.Count ?? 0")]
    [TestCase("reply.Items ?? new List<string>()", "reply.Items ?? new List<string>()")]
    [TestCase("reply.Items?.Any() == true", "reply.Items?.Any() == true")]
    [TestCase("reply.Items is { Count: > 0 }", "reply.Items is { Count: > 0 }")]
    [TestCase("reply.Items.Count", "reply.Items.Count")]
    [TestCase("given.Tags == null", "given.Tags == null")]
    public void Asks_the_flag_where_null_mattered(string before, string after) =>
        Method.Rewrites($"Keep({before});", $"Keep({after});");

    [Test]
    public void Keeps_null_in_a_variable_that_is_tested() => Method.Rewrites(
        "var items = reply.Items;\nKeep(items == null);",
        "var items = reply.HasItems ? reply.Items : null;\nKeep(items == null);");

    [TestCase("bool M(Reply r) => Absent(@);\nbool Absent(IList<string> items) => items is null;")]
    [TestCase("IList<string> kept;\nvoid M(Reply r) => kept = @;\nbool Absent => kept is null;")]
    public void Keeps_null_where_a_parameter_or_field_is_tested(string members) => Library.InClass().Rewrites(
        members.Replace("@", "r.Items"),
        members.Replace("@", "r.HasItems ? r.Items : null"));

    [TestCase("object M(Reply r) => ↓r.Items;", 1)]
    [TestCase("public object Kept;\nvoid M(Reply r) { var items = ↓r.Items; Kept = items; }", 1)]
    [TestCase("object M(Reply[] all) => string.Concat(all.SelectMany(r => r.Items));", 0)]
    public void Notes_a_collection_that_is_not_followed(string members, int count)
    {
        var note = ShapeCodes.HandedOn.Saying("If the code that gets it tests for null, use HasItems here.");

        Library.InClass().OnlyNotes(members, [.. Enumerable.Repeat(note, count)]);
    }

    [Test]
    public void Reports_a_null_that_cannot_be_kept() => Method.Reports(
        "Keep(↓Fetch().Items?.First());",
        ShapeCodes.NotAdaptable.Saying("Items is now empty, not null, when it is absent. Test HasItems here."));

    [TestCase("kind: adapter, from: int, to: long", "MIG1001")]
    [TestCase("kind: adapter, from: int, to: int, write: value * 2", "MIG1001")]
    [TestCase("kind: adapter, from: 'a b', to: int, write: value", "MIG1001")]
    [TestCase("kind: adapter, from: int, to: Bytes, write: Bytes.Form(value)", "MIG3300")]
    [TestCase("kind: adapter, from: int, to: System.TimeSpan, read: value.TotalSeconds", "MIG3300")]
    [TestCase("kind: presence, flag: Has", "MIG1001")]
    [TestCase("kind: builder, setters: With", "MIG1001")]
    [TestCase("kind: builder, split: { Config: { Http: HtpConfig } }", "MIG1003")]
    public void Refuses_a_wrong_recipe_at_its_line(string keys, string code) => Assert.That(
        () => MethodWith($"- {{ id: wrong, {keys} }}").Run(""),
        Throws.TypeOf<MigrationException>().With.Message.Match($@"recipe\.yaml\(6,\d+\): error {code}"));
}
