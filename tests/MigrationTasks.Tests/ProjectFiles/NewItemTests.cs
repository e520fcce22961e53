using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.ProjectFiles;

namespace MigrationTasks.Tests.ProjectFiles;

internal sealed class NewItemTests
{
    private const string Added = """<P Include="B" Version="2.0" />""";

    [TestCase("A C", "A B C")]
    [TestCase("C D", "B C D")]
    [TestCase("a", "a B")]
    [TestCase("D A C", "D A C B")]
    [TestCase("D Old C", "D Old B C")]
    [TestCase("D B.Core C", "D B.Core B C")]
    public void Follows_the_order_of_the_group(string before, string after)
    {
        static string Item(string id) => $"    <P Include=\"{id}\" Version=\"2.0\" />\n";
        static string Group(string ids) =>
            $"<Project>\n  <ItemGroup>\n{string.Concat(ids.Split(' ').Select(Item))}  </ItemGroup>\n</Project>\n";

        Assert.That(Add(Group(before)), Is.EqualTo(Group(after)));
    }

    [TestCase(
        "<Project><ItemGroup><P Include='A' Version='1'/>",
        "<P Include='B' Version='2.0'/>",
        "</ItemGroup></Project>")]
    [TestCase(
        "<Project>\r\n\t<ItemGroup>\r\n\t\t<P Include=\"A\" /> <!-- on A -->",
        "\r\n\t\t" + Added,
        "\r\n\t</ItemGroup>\r\n</Project>")]
    [TestCase(
        "<Project>\n<ItemGroup>\n <P Include=\"A\">\n  <Version>1</Version>\n </P>",
        "\n <P Include=\"B\">\n  <Version>2.0</Version>\n </P>",
        "\n</ItemGroup>\n</Project>")]
    [TestCase("<Project>\n\n\t<PropertyGroup />", $"\n\n\t<ItemGroup>\n\t\t{Added}\n\t</ItemGroup>", "\n\n</Project>")]
    [TestCase(
        "<Project>\n <ItemGroup Condition=\"$(X)\"><P Include=\"A\" /></ItemGroup>",
        $"\n <ItemGroup>\n  {Added}\n </ItemGroup>",
        "\n <Target />\n</Project>")]
    [TestCase(
        "<Project>\n <ItemGroup>\n  <P Include=\"A\" />",
        $"\n  {Added}",
        "\n  <!-- on C -->\n  <P Include=\"C\" />\n </ItemGroup>\n</Project>")]
    [TestCase(
        "<Project>\n <ItemGroup>\n  ",
        $"{Added}\n  ",
        "<!-- on C -->\n  <P Include=\"C\" />\n </ItemGroup>\n</Project>")]
    public void Follows_the_layout_of_the_file(string start, string inserted, string end) =>
        Assert.That(Add(start + end), Is.EqualTo(start + inserted + end));

    [Test]
    public void Opens_an_empty_project() => Assert.That(
        Add("<Project Sdk=\"S\" />\n"),
        Is.EqualTo($"<Project Sdk=\"S\">\n  <ItemGroup>\n    {Added}\n  </ItemGroup>\n</Project>\n"));

    [Test]
    public void Removing_an_added_item_gives_back_every_byte()
    {
        var ends = Gen.OneOfConst("\n", "\r\n", "\r", "\n\n", " <!-- é > -->\n").Array[5];
        var indent = Gen.OneOfConst("", "\t", "   ");
        var id = Gen.OneOfConst("A", "C");
        var encoding = Gen.OneOfConst(
            Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);

        Gen.Select(ends, indent, id, encoding).Sample(AddsAndRemoves, seed: "0N0XIzNsQ0O2", iter: 1000, threads: 1);
    }

    private static void AddsAndRemoves(string[] ends, string indent, string id, Encoding encoding)
    {
        var group = $"{indent}<ItemGroup>{ends[2]}{indent}<P Include='{id}' />{ends[3]}</ItemGroup>";
        var text = $"<Project Label='é>'>{ends[0]}<PropertyGroup />{ends[1]}{group}</Project>{ends[4]}";
        byte[] before = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];

        Assert.That(WithoutB(WithB(before)), Is.EqualTo(before), text);
    }

    private static string Add(string text) => Encoding.UTF8.GetString(WithB(Encoding.UTF8.GetBytes(text)));

    private static byte[] WithB(byte[] bytes) => Edit(bytes, file => file.AddItems("P", [("B", "2.0", "Old")]));

    private static byte[] WithoutB(byte[] bytes) =>
        Edit(bytes, file => file.RemoveItems([file.Items("P").Single(item => item.Identity().Value == "B")]));

    private static byte[] Edit(byte[] bytes, Func<BuildFile, IEnumerable<TextChange>> changes)
    {
        var file = new BuildFile(TextFile.From("App.csproj", bytes));
        return file.Content.With(changes(file));
    }
}
