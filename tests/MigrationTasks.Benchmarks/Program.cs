using System.CommandLine;
using MigrationTasks.Benchmarks;

Option<int> Number(string name, int value, string description) =>
    new(name) { Description = description, DefaultValueFactory = _ => value };

var projects = Number("--projects", 10, "Projects in the generated solution");
var files = Number("--files", 100, "Files in each project; a tenth of them use the SDK");
var repeats = Number("--repeats", 3, "Runs of each command; the median is reported");
var scale = Number("--scale", 10, "Also time the first dry run with this many times the files; 1 skips that");
var only = new Option<string>("--only") { Description = "Measure one group" }
    .AcceptOnlyFromAmong("dry-run", "check", "scale");
var keep = new Option<bool>("--keep") { Description = "Keep the generated solutions, for profiling" };

var command = new RootCommand("Times MigrationTasks beside dotnet build and dotnet format, on a generated solution.")
{
    projects, files, repeats, scale, only, keep,
};
command.SetAction(parsed =>
{
    var folder = Directory.CreateTempSubdirectory("migration-benchmark-");
    try
    {
        var rounds = Math.Max(1, parsed.GetValue(repeats));
        var benchmark = new Benchmark(folder.FullName, parsed.GetValue(projects), parsed.GetValue(files), rounds);
        bool Wanted(string group) => (parsed.GetValue(only) ?? group) == group;
        benchmark.Run(Wanted("dry-run"), Wanted("check"), Wanted("scale") ? parsed.GetValue(scale) : 1).Print();
    }
    finally
    {
        if (parsed.GetValue(keep))
        {
            Console.WriteLine($"Kept {folder.FullName}");
        }
        else
        {
            folder.Delete(recursive: true);
        }
    }
});
return command.Parse(args).Invoke();
