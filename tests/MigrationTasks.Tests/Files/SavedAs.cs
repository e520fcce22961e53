using System.Text;

namespace MigrationTasks.Tests.Files;

/// <summary>One way that an editor saves a file, with characters that it can hold.</summary>
internal sealed record SavedAs(string Name, int CodePage, bool HasMark, bool IsDeclared, string Letters)
{
    public static readonly SavedAs[] All =
    [
        new("UTF-8", 65001, HasMark: false, IsDeclared: false, "é日😀"),
        new("UTF-8 with a mark", 65001, HasMark: true, IsDeclared: false, "é日😀"),
        new("UTF-16", 1200, HasMark: true, IsDeclared: false, "é上😀"),
        new("UTF-16 big-endian", 1201, HasMark: true, IsDeclared: false, "é上😀"),
        new("UTF-32", 12000, HasMark: true, IsDeclared: false, "é日😀"),
        new("Windows-1252", 1252, HasMark: false, IsDeclared: true, "é€…"),
        new("Windows-1251", 1251, HasMark: false, IsDeclared: true, "Жяё"),
        new("Shift-JIS", 932, HasMark: false, IsDeclared: true, "表ソｱ"),
        new("GB18030", 54936, HasMark: false, IsDeclared: true, "中ß😀"),
    ];

    public Encoding Encoding =>
        CodePagesEncodingProvider.Instance.GetEncoding(CodePage) ?? Encoding.GetEncoding(CodePage);

    public Encoding? Declared => IsDeclared ? Encoding : null;

    public byte[] Save(string text) => [.. HasMark ? Encoding.GetPreamble() : [], .. Encoding.GetBytes(text)];

    public override string ToString() => Name;
}
