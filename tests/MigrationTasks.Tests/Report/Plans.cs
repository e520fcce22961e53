using System.Text;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Report;

/// <summary>Finished plans to report on. Their files need not exist.</summary>
internal static class Plans
{
    public static readonly string Root = Path.Combine(Path.GetTempPath(), "my shop");

    public static readonly DiagnosticCode ByHand =
        new("MIG3999", Severity.Warning, "A member is gone", "Use its `successor`.");

    public static MigrationPlan Empty => new(At("Shop.sln"), Root, ["shop-v2"], [], [], [], RemainingErrors: 0);

    public static MigrationPlan Small => Empty with
    {
        Packages =
            [new(new("Shop.Sdk", "1.0.0"), new("Shop.Sdk", "2.0.0"), "The newest 2.x", [At("App/App.csproj")])],
        Files =
        [
            Change("App/Cart.cs", "start\nvar size = item.Size;\nmiddle\nitem.Gone(1);\nend\n",
                "start\nvar size = item.Size ?? 0;\nmiddle\n// TODO: replace it\nitem.Gone(2);\nend\n",
                new EditNote("nullable", "Size can be null", 2), new EditNote("todo", "Marks what is left", 4)),
        ],
        Findings =
        [
            ByHand.At(new FileLocation(At("App/Cart.cs"), 4, 6), "Gone was removed.") with
            {
                RuleId = "gone",
                Link = "https://example.com/gone",
            },
        ],
    };

    /// <summary>Five thousand edits in five hundred files.</summary>
    public static MigrationPlan Huge => Small with { Files = [.. Enumerable.Range(0, 500).Select(WithTenEdits)] };

    public static string At(string relative) => Path.GetFullPath(relative, Root);

    public static FileChange Change(string path, string before, string after, params EditNote[] edits)
    {
        var folder = path.Split('/')[0];
        var project = At($"{folder}/{folder}.csproj");
        return new(At(path), Encoding.UTF8.GetBytes(before), Encoding.UTF8.GetBytes(after), edits, [project]);
    }

    private static FileChange WithTenEdits(int file)
    {
        var edits = Enumerable.Range(0, 10)
            .Select(edit => new EditNote($"rule-{(file + edit) % 25}", "Size can be null", (edit * 10) + 6));
        return Change($"Project{file % 10}/File{file}.cs", Source(""), Source(" ?? 0"), [.. edits]);
    }

    private static string Source(string guard)
    {
        var lines = Enumerable.Range(0, 100)
            .Select(line => $"        var size{line} = items[{line}].Size{(line % 10 == 5 ? guard : "")};\n");
        return string.Concat(lines);
    }
}
