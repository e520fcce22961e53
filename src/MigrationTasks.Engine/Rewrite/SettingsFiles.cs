using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Reports;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>A project file, with one recipe's context there and its rules that are not excluded.</summary>
internal sealed record SettingsProject(string Path, RuleContext Context, IReadOnlyList<Rule> Rules);

/// <summary>What a migration does to the files that are not C#.</summary>
internal sealed record SettingsPlan(IReadOnlyList<FileChange> Changes, IReadOnlyList<Finding> Findings);

/// <summary>Runs the rules for files that are not C#, in the projects that move to the new library.</summary>
internal sealed class SettingsFiles
{
    private const int MaxBytes = TextFile.MaxMegabytes << 20;

    private static readonly string[] OutputFolders = ["bin", "obj", "node_modules"];

    private readonly Func<string, FileRole> roleOf;
    private readonly List<FileChange> changes = [];
    private readonly List<Finding> findings = [];

    private SettingsFiles(Func<string, FileRole> roleOf) => this.roleOf = roleOf;

    /// <param name="projects">Each recipe on each project.</param>
    /// <param name="roleOf">What may be done with a file.</param>
    public static SettingsPlan Plan(IEnumerable<SettingsProject> projects, Func<string, FileRole> roleOf)
    {
        var run = new SettingsFiles(roleOf);
        var uses = projects.Where(project => project.Context.Stage == MigrationStage.All).SelectMany(UsesIn);
        foreach (var sameFile in uses.GroupBy(use => use.Path).Where(file => run.IsToBeRead(file.Key)))
        {
            run.Check(TextFile.Read(sameFile.Key), [.. sameFile]);
        }

        return new(run.changes, run.findings);
    }

    /// <summary>The files in a project's folder, and in the folders directly in it, that a rule names.</summary>
    public static IEnumerable<string> Named(string project, IEnumerable<SettingsFileRule> rules)
    {
        var folder = Path.GetDirectoryName(project)!;
        var options = new EnumerationOptions();
        return Directory.EnumerateDirectories(folder, "*", options)
            .Where(inner => !OutputFolders.Contains(Path.GetFileName(inner)))
            .Prepend(folder)
            .SelectMany(searched => Directory.EnumerateFiles(searched, "*", options))
            .Where(path => rules.Any(rule => Names(rule, path)));
    }

    private static bool Names(SettingsFileRule rule, string path) =>
        rule.Files.Any(name => name.Matches(Path.GetFileName(path), ignoreCase: true));

    private static IEnumerable<RuleUse> UsesIn(SettingsProject project)
    {
        var rules = project.Rules.OfType<SettingsFileRule>().ToList();
        return from path in Named(project.Path, rules)
               from rule in rules
               where Names(rule, path)
               select new RuleUse(rule, PhysicalPath.Resolve(path), project);
    }

    private bool IsToBeRead(string path) =>
        roleOf(path) != FileRole.Excluded && File.Exists(path) && new FileInfo(path).Length <= MaxBytes;

    private void Check(TextFile file, List<RuleUse> uses)
    {
        var lines = SourceText.From(file.Text).Lines;
        List<string> projects = [.. uses.Select(use => use.Project.Path).Distinct()];
        var edits = new List<TextChange>();
        var notes = new List<EditNote>();
        foreach (var (rule, span) in Settings(file, uses))
        {
            var start = lines.GetLinePosition(span.Start);
            var place = new FileLocation(file.Path, start.Line + 1, start.Character + 1);
            if (rule.Replace is not null && roleOf(file.Path) == FileRole.Editable)
            {
                edits.Add(new(span, rule.Replace));
                notes.Add(new(rule.Id, rule.Reason ?? rule.Message, place.Line));
            }
            else
            {
                var finding = AdviceCodes.Setting.At(place, rule.Message);
                findings.Add(finding with { RuleId = rule.Id, Link = rule.Link, Projects = projects });
            }
        }

        if (edits.Count > 0)
        {
            changes.Add(new(file.Path, file.Bytes, file.With(edits), [.. notes.OrderBy(note => note.Line)], projects));
        }
    }

    /// <summary>What the rules find in a file. Of two that find the same text, the earlier one has it.</summary>
    private IEnumerable<Setting> Settings(TextFile file, List<RuleUse> uses)
    {
        var taken = new List<TextSpan>();
        foreach (var contexts in uses.GroupBy(use => use.Rule, use => use.Project.Context))
        {
            var rule = contexts.Key;
            foreach (var span in Matches(rule, file))
            {
                if (!taken.Exists(span.OverlapsWith) && contexts.Any(rule.Holds))
                {
                    taken.Add(span);
                    yield return new(rule, span);
                }
            }
        }
    }

    private List<TextSpan> Matches(SettingsFileRule rule, TextFile file)
    {
        try
        {
            return [.. rule.Find.Regex.Matches(file.Text).Select(match => new TextSpan(match.Index, match.Length))];
        }
        catch (RegexMatchTimeoutException)
        {
            var message = $"Rule '{rule.Id}' took too long on this file. Check it by hand: {rule.Message}";
            findings.Add(SourceCodes.RuleFailed.At(file.Path, message));
            return [];
        }
    }

    /// <summary>A rule that names a physical file of a project.</summary>
    private sealed record RuleUse(SettingsFileRule Rule, string Path, SettingsProject Project);

    private sealed record Setting(SettingsFileRule Rule, TextSpan Span);
}
