using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>What is left for a person, and what they have accepted: the findings, and the TODO comments.</summary>
/// <param name="Open">The findings that stand, notes too.</param>
/// <param name="Accepted">The warnings that do not.</param>
/// <param name="Ignoring">The files that have <c>migration-ignore</c> comments, once for each comment.</param>
internal sealed record OpenItems(List<Finding> Open, List<Finding> Accepted, List<string> Ignoring)
{
    /// <param name="findings">Those of this run.</param>
    /// <param name="sources">Each file to look for comments in, with its projects.</param>
    /// <param name="acceptance">What the user has accepted.</param>
    public static OpenItems Of(
        IReadOnlyList<Finding> findings, IEnumerable<IGrouping<string, string>> sources, Acceptance acceptance)
    {
        var byAcceptance = findings.ToLookup(acceptance.Covers);
        var items = new OpenItems([.. byAcceptance[false]], [.. byAcceptance[true]], Ignoring: []);
        var warned = findings.Where(finding => finding.Severity != Severity.Note)
            .Select(finding => (finding.Code.Id, finding.Location?.Path, finding.Location?.Line))
            .ToHashSet();

        // Few files have such comments, and only those are worth following through links.
        var commented = sources.Where(file => acceptance.CommentsOf(file.Key) is not { Todos: [], IgnoreCount: 0 });
        foreach (var file in commented.GroupBy(file => PhysicalPath.Resolve(file.Key)))
        {
            var comments = acceptance.CommentsOf(file.Key);
            List<string> projects = [.. file.SelectMany(owners => owners).Distinct()];
            items.Ignoring.AddRange(Enumerable.Repeat(file.Key, comments.IgnoreCount));

            // Where the finding itself is still given, its comment is not a second thing to do.
            foreach (var todo in comments.Todos.Where(todo => !warned.Contains((todo.Code, file.Key, todo.CodeLine))))
            {
                var finding = SourceCodes.OpenTodo.At(todo.Place, todo.Text) with { Projects = projects };
                var list = acceptance.Covers(todo, projects) ? items.Accepted : items.Open;
                list.Add(finding);
            }
        }

        return items;
    }
}
