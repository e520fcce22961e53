using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Files;

internal sealed class TextFileTests
{
    private static readonly Encoding ShiftJis = CodePagesEncodingProvider.Instance.GetEncoding(932);

    [TestCaseSource(typeof(SavedAs), nameof(SavedAs.All))]
    public void Only_the_edited_spans_differ(SavedAs form)
    {
        var letters = form.Letters.EnumerateRunes().Select(rune => rune.ToString());
        string[] pieces = ["a", "{", " ", "\t", "\n", "\r\n", "\r", .. letters];
        var text = Gen.OneOfConst(pieces).Array[0, 6].Select(parts => string.Concat(parts));

        ForSeeded(Gen.Select(text, text, text).Array[0, 6], parts =>
        {
            var before = "";
            var after = "";
            var changes = new List<TextChange>();
            foreach (var (old, replacement, kept) in parts)
            {
                changes.Add(new TextChange(new TextSpan(before.Length, old.Length), replacement));
                before += old + kept;
                after += replacement + kept;
            }

            var file = TextFile.From("A.cs", form.Save(before), form.Declared);

            Assert.That(file.Text, Is.EqualTo(before));
            Assert.That(file.With(changes), Is.EqualTo(form.Save(after)));
        });
    }

    [TestCase(0)]
    [TestCase(65001)]
    [TestCase(932)]
    [TestCase(936)]
    [TestCase(1253)]
    public void Invalid_bytes_stay_and_move_as_they_are(int codePage)
    {
        var declared = codePage == 0 ? null : new SavedAs("", codePage, false, true, "").Encoding;
        var noise = Gen.OneOfConst<byte>(0x61, 0x81, 0x82, 0xA9, 0xAA, 0xC3, 0xE2, 0xF0, 0x9F, 0xFF, 0x0A).Array[0, 8];

        ForSeeded(Gen.Select(noise, noise), parts =>
        {
            var file = TextFile.From("A.cs", [.. "/*"u8, .. parts.Item1, .. " */ old /*"u8, .. parts.Item2], declared);
            var old = file.Text.IndexOf("old", StringComparison.Ordinal);

            var result = file.With([new TextChange(new TextSpan(old, 3), file.Text[..old] + "new")]);

            byte[] expected =
                [.. "/*"u8, .. parts.Item1, .. " */ /*"u8, .. parts.Item1, .. " */ new /*"u8, .. parts.Item2];
            Assert.That(result, Is.EqualTo(expected));
        });
    }

    [Test]
    public void Keeps_half_a_surrogate_pair_and_an_odd_last_byte_in_UTF16()
    {
        var file = TextFile.From("A.cs", [0xFF, 0xFE, 0x00, 0xD8, (byte)'a', 0, (byte)'b', 0, 0x41]);

        Assert.That(
            Replace(file, "a", "c"),
            Is.EqualTo(new byte[] { 0xFF, 0xFE, 0x00, 0xD8, (byte)'c', 0, (byte)'b', 0, 0x41 }));
    }

    [Test]
    public void Keeps_the_rarer_of_two_spellings_of_a_character()
    {
        var file = TextFile.From("A.cs", [0x87, 0x90, (byte)'a'], ShiftJis);

        Assert.That(Replace(file, "a", file.Text[..^1]), Is.EqualTo(new byte[] { 0x87, 0x90, 0x87, 0x90 }));
    }

    [Test]
    public void A_byte_order_mark_overrides_the_code_page() =>
        Assert.That(TextFile.From("A.cs", [0xEF, 0xBB, 0xBF, .. "é"u8], ShiftJis).Text, Is.EqualTo("é"));

    [Test, Platform(Exclude = "Win")]
    public void Reads_a_file_with_no_trace_of_UTF8_as_Western() =>
        Assert.That(TextFile.From("A.cs", Encoding.Latin1.GetBytes("int größe;")).Text, Is.EqualTo("int größe;"));

    [Test, Platform(Exclude = "Win")]
    public void One_stray_byte_does_not_garble_a_UTF8_file() =>
        Assert.That(TextFile.From("A.cs", [.. "int größe; // "u8, 0xA9]).Text, Does.StartWith("int größe;"));

    [TestCase("shift_jis", 932)]
    [TestCase("utf-16", 1200)]
    [TestCase("utf-16", 65001)]
    [TestCase("no-such-encoding", 65001)]
    public void Reads_XML_by_its_declaration_where_that_can_be_true(string name, int codePage)
    {
        var xml = $"<?xml version='1.0' encoding='{name}'?><Project Label='表' />";

        var bytes = new SavedAs("", codePage, false, false, "").Save(xml);

        Assert.That(TextFile.From("A.csproj", bytes).Text, Is.EqualTo(xml));
    }

    [Test]
    public void Refuses_a_character_that_the_code_page_lacks() => Assert.That(
        () => Replace(TextFile.From("A.cs", "a"u8.ToArray(), Encoding.Latin1), "a", "x → y"),
        Throws.TypeOf<MigrationException>()
            .With.Message.Contains("A.cs: error MIG5003")
            .And.Message.Contains("'→ y'"));

    [Test]
    public void Refuses_a_file_over_the_limit()
    {
        using var folder = new TemporaryFolder();
        using (var stream = File.Create(folder["Big.cs"]))
        {
            stream.SetLength((TextFile.MaxMegabytes << 20) + 1);
        }

        Assert.That(
            () => TextFile.Read(folder["Big.cs"]),
            Throws.TypeOf<MigrationException>().With.Message.Contains("Big.cs: error MIG5002"));
    }

    [Test]
    public void Names_a_file_that_is_missing()
    {
        using var folder = new TemporaryFolder();

        Assert.That(
            () => TextFile.Read(folder["Gone.cs"]),
            Throws.TypeOf<MigrationException>().With.Message.Contains("Gone.cs: error MIG5001"));
    }

    private static byte[] Replace(TextFile file, string old, string replacement)
    {
        var span = new TextSpan(file.Text.IndexOf(old, StringComparison.Ordinal), old.Length);
        return file.With([new TextChange(span, replacement)]);
    }

    // CsCheck's own seed fixes only the first case, so each case gets one.
    private static void ForSeeded<T>(Gen<T> cases, Action<T> assert)
    {
        for (var seed = 1u; seed <= 300; seed++)
        {
            cases.Sample(assert, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
        }
    }
}
