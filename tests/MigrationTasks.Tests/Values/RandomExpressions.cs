using System.Globalization;
using CsCheck;

namespace MigrationTasks.Tests.Values;

/// <summary>
/// C# expressions around the members of <c>o</c>, <c>page</c>, <c>missing</c> (which is null) and <c>all</c>.
/// </summary>
internal static class RandomExpressions
{
    private static readonly Gen<string> Constant = Gen.OneOfConst("0", "0", "1", "(-1)", "7");

    private static readonly Gen<string> Comparison = Gen.OneOfConst("==", "!=", "<", "<=", ">", ">=");

    private static readonly Gen<string> Member =
        Gen.OneOfConst("o.Size", "page.KeyCount", "page.MaxKeys", "all[0].Size");

    private static readonly Gen<string> Optional =
        Gen.OneOfConst("o?.Size", "page?.KeyCount", "missing?.Size", "((long?)o.Size)", "o?.LastModified.Year");

    private static readonly Gen<string> Flag = Gen.OneOfConst("page.IsTruncated", "page?.IsTruncated");

    private static readonly Gen<string> Date = Gen.OneOfConst(
        "o.LastModified", "all[1].LastModified", "DateTime.MinValue", "default(DateTime)", "new DateTime(2020, 1, 1)",
        "first");

    private static readonly Gen<string> Pattern = Gen.OneOf(
        Forms(
            [Constant],
            "{0}", "not {0}", "< {0}", ">= {0}", "not > {0}", "{0} or 9", "> (-5) and <= {0}", "not ({0} or 9)"),
        Gen.Const("{ }"));

    /// <summary>Most are single tests, where the rule decides most finely whether to edit. The rest nest.</summary>
    public static Gen<string> Mixed =>
        Gen.Frequency<string>((2, ComparisonWithConstant), (2, Condition(1)), (1, Any(2)));

    private static Gen<string> ComparisonWithConstant =>
        Forms([Gen.OneOf(Member, Optional), Comparison, Constant], "{0} {1} {2}", "{2} {1} {0}");

    private static Gen<string> Any(int depth) => Forms(
        [Number(depth), Condition(depth), Member, Optional, Date],
        "{0}", "{1}", "{0}", "{1}", "{3}", "{4}", "$\"{{({0}),4}}|{{({1})}}|{{{2}:D2}}|{{{3}}}\"", "\"\" + {2} + {1}",
        "{2}.ToString()", "Overload({2})", "Overload({0})", "TypeOf({2})",
        "new {{ o.Size, page?.KeyCount, Sum = {0} }}", "({2}, {1})", "(o.Size, 1 + {0}).Size",
        "new[] {{ {2}, {0} }}[0]", "{1} ? {2} : (long?)null", "new S3Object {{ Size = {2} }}.Size",
        "string.Join(\",\", all.OrderBy(x => x.LastModified).Select(x => x.Key))",
        "string.Join(\",\", from x in all orderby x.Size select x.Key + x.Size)");

    private static Gen<string> Number(int depth) => depth == 0 ? Gen.OneOf(Member, Member, Constant) : Forms(
        [Number(depth - 1), Number(depth - 1), Condition(depth - 1), Member, Optional, Constant, Pattern],
        "{3}", "({0} + {1})", "({0} - {3})", "({0} * {1})", "(-{3})", "(~{3})", "(int){3}", "({2} ? {0} : {3})",
        "({4} ?? {5})", "({4}).GetValueOrDefault()", "Math.Max({3}, {0})",
        "({3} switch {{ {6} when {2} || all.Count > 0 => 10, > 3 => 30, _ => 0 }})", "all.Sum(x => x.Size + {5})",
        "all.AsQueryable().Min(x => x.Size)", "o.LastModified.Year", "({3}++)", "(--{3})", "({3} += (int){0})",
        "({3} = (int){0})", "({3} = default)", "({3} -= {5} + 1)");

    private static Gen<string> Condition(int depth) => depth == 0 ? Gen.Const("page.IsTruncated") : Forms(
        [
            Number(depth - 1), Condition(depth - 1), Condition(depth - 1), Comparison, Member, Optional, Constant,
            Pattern, Flag, Gen.OneOfConst("true", "false"), Date, Date,
        ],
        "({4} {3} {6})", "({6} {3} {4})", "({4} {3} {0})", "({5} {3} {6})", "({5} {3} {0})", "({10} {3} {11})",
        "(o.LastModified {3} {11})", "(!{1})", "({1} && {2})", "({1} || {2})", "({1} & {2})", "({1} ^ {2})",
        "({8} == {9})", "({8} != {9})", "({9} == {8})", "({8} is {9})", "(page?.IsTruncated ?? {9})", "({4} is {7})",
        "({5} is {7})", "({5} is null)", "{4}.Equals({4})", "(o is {{ Size: {7} }})",
        "(page is {{ IsTruncated: {9}, KeyCount: {7} }})", "(o is {{ LastModified.Year: {7} }})",
        "all.Any(x => x is {{ Size: var size }} && size {3} {6})", "(page.IsTruncated |= {1})");

    /// <summary>One of the formats, filled from the parts that it uses.</summary>
    private static Gen<string> Forms(Gen<string>[] parts, params string[] forms) =>
        from form in Gen.OneOfConst(forms)
        from values in Each(parts.Select((part, index) => Uses(form, index) ? part : Gen.Const("")))
        select string.Format(CultureInfo.InvariantCulture, form, values);

    private static bool Uses(string form, int index) => form.Contains($"{{{index}}}") || form.Contains($"{{{index}:");

    private static Gen<object[]> Each(IEnumerable<Gen<string>> parts) => parts.Aggregate(
        Gen.Const(Array.Empty<object>()),
        (all, part) => all.Select(part, (earlier, value) => (object[])[.. earlier, value]));
}
