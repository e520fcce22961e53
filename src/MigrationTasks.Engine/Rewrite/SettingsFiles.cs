using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Reports;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Runs the rules for files that are not C#, in the projects that move to the new library.</summary>
/// <param name="roleOf">What may be done with a file.</param>
internal sealed class SettingsFiles(Func<string, FileRole> roleOf)
{
    private static readonly string[] OutputFolders = ["bin", "obj", "node_modules"];

    public List<FileChange> Changes { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>The files in a project's folder, and in the folders directly in it, that one of the rules names.</summary>
    public static IEnumerable<string> Named(string project, IEnumerable<SettingsFileRule> rules)
    {
        var (folder, options) = (Path.GetDirectoryName(project)!, new EnumerationOptions());
        return Directory.EnumerateDirectories(folder, "*", options).Where(inner => !OutputFolders.Contains(Path.GetFileName(inner))).Prepend(folder)
            .SelectMany(searched => Directory.EnumerateFiles(searched, "*", options)).Where(path => rules.Any(rule => Names(rule, path)));
    }

    public SettingsFiles Run(IEnumerable<(string Path, RuleContext Context, IReadOnlyList<Rule> Rules)> projects)
    {
        var work = from project in projects
                   where project.Context.Stage == MigrationStage.All
                   let rules = project.Rules.OfType<SettingsFileRule>().ToList()
                   from path in Named(project.Path, rules)
                   from rule in rules
                   where Names(rule, path)
                   group (rule, project.Path, project.Context) by PhysicalPath.Resolve(path);
        foreach (var file in work.Where(file => roleOf(file.Key) != FileRole.Excluded && File.Exists(file.Key) && new FileInfo(file.Key).Length <= TextFile.MaxMegabytes << 20))
        {
            Check(TextFile.Read(file.Key), [.. file]);
        }

        return this;
    }

    private static bool Names(SettingsFileRule rule, string path) => rule.Files.Any(name => name.Matches(Path.GetFileName(path), ignoreCase: true));

    private void Check(TextFile file, List<(SettingsFileRule Rule, string Project, RuleContext Context)> uses)
    {
        var lines = SourceText.From(file.Text).Lines;
        List<string> projects = [.. uses.Select(use => use.Project).Distinct()];
        var taken = new List<TextSpan>();
        var edits = new List<(TextChange Change, EditNote Note)>();
        foreach (var (rule, contexts) in uses.GroupBy(use => use.Rule, use => use.Context).Select(same => (same.Key, same)))
        {
            foreach (var span in Matches(rule, file).Where(span => !taken.Exists(span.OverlapsWith) && contexts.Any(rule.Holds)))
            {
                taken.Add(span);
                var start = lines.GetLinePosition(span.Start);
                if (rule.Replace is not null && roleOf(file.Path) == FileRole.Editable)
                {
                    edits.Add((new(span, rule.Replace), new(rule.Id, rule.Reason ?? rule.Message, start.Line + 1)));
                }
                else
                {
                    Findings.Add(AdviceCodes.Setting.At(new FileLocation(file.Path, start.Line + 1, start.Character + 1), rule.Message) with { RuleId = rule.Id, Link = rule.Link, Projects = projects });
                }
            }
        }

        if (edits.Count > 0)
        {
            Changes.Add(new(file.Path, file.Bytes, file.With(edits.Select(edit => edit.Change)), [.. edits.Select(edit => edit.Note).OrderBy(note => note.Line)], projects));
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
            Findings.Add(SourceCodes.RuleFailed.At(file.Path, $"Rule '{rule.Id}' took too long on this file. Check it by hand: {rule.Message}"));
            return [];
        }
    }
}
