using System.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>The files that a run leaves in the output folder.</summary>
internal static class Reports
{
    public const string PatchName = "migration.patch";
    public const string HtmlName = "report.html";
    public const string SarifName = "report.sarif";

    /// <summary>Holds the logs and test results of the user's own build.</summary>
    public const string VerificationFolder = "migration-verify";

    public static readonly IReadOnlyList<string> Names = [PatchName, HtmlName, SarifName];

    /// <summary>Removes an earlier run's files, so that none can be taken for this run's however it ends.</summary>
    public static void Clear(string outputDirectory) => In(outputDirectory, () =>
    {
        foreach (var name in Names)
        {
            File.Delete(Path.Combine(outputDirectory, name));
        }

        // Only our own two, as the output folder may be one that has other things in it.
        string[] sides = ["before", "after"];
        var folders = sides.Select(side => Path.Combine(outputDirectory, VerificationFolder, side));
        foreach (var folder in folders.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }
    });

    public static void Write(MigrationPlan plan, string outputDirectory, RunKind kind)
    {
        Save(outputDirectory, PatchName, Patch.Of(plan));
        WriteReports(SourceDiff.AfterRun(plan, kind), outputDirectory, kind);
    }

    /// <summary>Reports the errors that ended a run. There is no patch.</summary>
    public static void WriteStopped(
        string entryPath, string rootDirectory, IReadOnlyList<Finding> findings, string outputDirectory)
    {
        Clear(outputDirectory);
        var plan = new MigrationPlan(
            entryPath, rootDirectory, Recipes: [], Packages: [], Files: [], findings, RemainingErrors: 0);
        WriteReports(plan, outputDirectory, RunKind.Stopped);
    }

    private static void WriteReports(MigrationPlan plan, string outputDirectory, RunKind kind)
    {
        Save(outputDirectory, HtmlName, Encoding.UTF8.GetBytes(new HtmlReport(plan, kind).Render()));
        Save(outputDirectory, SarifName, Encoding.UTF8.GetBytes(new SarifReport(plan, kind).Render()));
    }

    /// <summary>By way of a rename, because a patch that was cut short could still apply.</summary>
    public static void Save(string outputDirectory, string name, byte[] content) => In(outputDirectory, () =>
    {
        var draft = Path.Combine(outputDirectory, $"{name}.{Environment.ProcessId}.tmp");
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, Path.Combine(outputDirectory, name), overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });

    /// <summary>Makes a change in the output folder, which is created if need be. A failure is a coded error.</summary>
    public static void In(string outputDirectory, Action change)
    {
        try
        {
            Create(outputDirectory);
            change();
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(ReportCodes.CannotWrite.At(outputDirectory,
                $"The results cannot be written: {FileError.Cause(exception)} {ReportCodes.CannotWrite.Advice}"));
        }
    }

    private static void Create(string outputDirectory)
    {
        var folder = new DirectoryInfo(outputDirectory);
        if (folder.Exists)
        {
            return;
        }

        folder.Create();

        // A repository that builds into artifacts/ has no reason to ignore obj/.
        // A folder elsewhere may be meant for git.
        if (folder.Parent?.Name == "obj")
        {
            File.WriteAllText(Path.Combine(outputDirectory, ".gitignore"), "*\n");
        }
    }
}
