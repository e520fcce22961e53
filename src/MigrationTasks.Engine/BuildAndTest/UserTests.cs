using System.Text.Json;
using System.Text.Json.Nodes;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Runs the user's tests, one project at a time, on what their build has just produced.</summary>
internal sealed class UserTests(MigrationRequest request, UserCommand command)
{
    private static readonly JsonDocumentOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly bool isPlatformRunner = SelectsTestingPlatform(request.EntryDirectory);

    /// <summary>Ask after a restore: it is a package that makes a project a test project.</summary>
    public List<TestProject> Among(IEnumerable<string> projects)
    {
        using var loader = new ProjectLoader(request);
        var found = new List<TestProject>();
        foreach (var path in projects.Order(StringComparer.Ordinal))
        {
            var frameworks = loader.Load(path);
            bool Has(string property) => frameworks.Exists(project => ProjectLoader.IsTrue(project, property));

            var isPlatformApplication = Has("IsTestingPlatformApplication");
            if (Has("IsTestProject") || isPlatformApplication)
            {
                var isRedirected = isPlatformApplication && Has("TestingPlatformDotnetTestSupport");
                found.Add(new(path, IsOnTestingPlatform: isPlatformRunner || isRedirected));
            }
        }

        return found;
    }

    /// <param name="project">It must have been built.</param>
    /// <param name="folder">A new one, for the results and the log.</param>
    public TestRun Run(TestProject project, string folder)
    {
        Directory.CreateDirectory(folder);
        var (exitCode, output) = command.Run(Arguments(project, folder), project.Path);
        var log = Path.Combine(folder, "test.log");
        File.WriteAllText(log, output);
        var cases = Directory.EnumerateFiles(folder, "*.trx").Select(File.ReadAllText).SelectMany(TrxFile.Read);
        return new(Succeeded: exitCode == 0, [.. cases])
        {
            IsOnTestingPlatform = project.IsOnTestingPlatform,
            Log = log,
        };
    }

    /// <summary>Whether <c>global.json</c> gives <c>dotnet test</c> its other command line.</summary>
    private static bool SelectsTestingPlatform(string directory)
    {
        if (Repository.NearestFile(directory, "global.json") is not { } path)
        {
            return false;
        }

        try
        {
            var runner = JsonNode.Parse(File.ReadAllText(path), documentOptions: Lenient)?["test"]?["runner"];
            return "Microsoft.Testing.Platform".Equals(runner?.ToString(), StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // dotnet test says what is wrong with it.
            return false;
        }
    }

    private string[] Arguments(TestProject project, string folder)
    {
        if (isPlatformRunner)
        {
            return ["test", "--project", project.Path, "--no-build"];
        }

        string[] results = project.IsOnTestingPlatform ? [] : ["--logger", "trx", "--results-directory", folder];
        return ["test", project.Path, "--no-build", .. results];
    }
}

internal sealed record TestProject(string Path, bool IsOnTestingPlatform);
