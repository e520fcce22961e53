using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify.Uses;

/// <summary>What the comparison of all uses found.</summary>
/// <param name="Count">Each place counts once, however many frameworks compile it.</param>
/// <param name="Unexplained">A warning for each difference that no rule has an answer to.</param>
internal sealed record AuditResult(UseCount Count, IReadOnlyList<PlacedFinding> Unexplained);

/// <summary>
/// Accounts for every use of the old library. That no rule raised an alarm proves nothing, so each use is compared with
/// what stands in its place afterwards.
/// </summary>
internal sealed class UseAudit(Proposal proposal, VerifiedDraft verified, CancellationToken cancellation)
{
    private readonly ILookup<string, TextSpan> concerns =
        Concerns(proposal, verified).ToLookup(found => found.Path, found => found.Span);

    private readonly ILookup<string, Change> changes =
        verified.Draft.Changes.ToLookup(made => made.Site.SyntaxTree.FilePath);

    /// <summary>From best to worst.</summary>
    private enum Outcome
    {
        Unchanged,
        Rewritten,
        Left,
    }

    public AuditResult Run()
    {
        var files = proposal.Uses.Where(file => file.Uses.Count > 0).ToList();
        var audited = Workers.Map(files, Audit).SelectMany(uses => uses).ToList();
        var outcomes = audited.GroupBy(use => (use.Path, use.Position), use => use.Outcome)
            .ToLookup(frameworks => frameworks.Max());
        var count = new UseCount(
            outcomes[Outcome.Unchanged].Count(), outcomes[Outcome.Rewritten].Count(), outcomes[Outcome.Left].Count());
        return new(count, [.. audited.Select(use => use.Warning).OfType<PlacedFinding>()]);
    }

    /// <summary>The places in the old source that a person is sent to anyway.</summary>
    private static IEnumerable<Concern> Concerns(Proposal proposal, VerifiedDraft verified) =>
    [
        .. from placed in proposal.Findings.Concat(verified.TakenBack)
           where placed is { Path: not null, Finding.Severity: not Severity.Note }
           select new Concern(placed.Path!, placed.Expression ?? new(placed.Position, 1)),
        .. verified.Errors.Select(error => new Concern(error.Path, error.Span)),
    ];

    /// <summary>The innermost use that holds the place; else the outermost one that is in it.</summary>
    private static IEnumerable<ApiUse> UsesAt(TextSpan place, IReadOnlyList<ApiUse> uses)
    {
        var holder = uses.Where(use => (use.Result?.Syntax ?? use.Syntax).Span.Contains(place))
            .MinBy(use => use.Syntax.Span.Length);
        var inside = uses.Where(use => place.Contains(use.Name)).OrderByDescending(use => use.Syntax.Span.Length);
        return holder is not null ? [holder] : inside.Take(1);
    }

    private static PlacedFinding Warn(ApiUse use, string difference, FileUses file)
    {
        var location = FileLocation.From(use.Syntax.SyntaxTree.GetMappedLineSpan(use.Name));
        var finding = SourceCodes.Unexplained.At(location, difference) with { Projects = [file.Rules.Project.Path] };
        return PlacedFinding.At(use.Syntax, finding);
    }

    private List<AuditedUse> Audit(FileUses file)
    {
        var path = file.Tree.FilePath;
        var told = concerns[path].SelectMany(place => UsesAt(place, file.Uses)).ToHashSet();
        var edited = changes[path].SelectMany(change => UsesAt(change.Site.Span, file.Uses)).ToHashSet();
        var after = new EditedFile(file, verified.Draft);
        var comparison = new UseComparison(file.Rules.Context, after);

        var audited = new List<AuditedUse>();
        foreach (var use in file.Uses)
        {
            cancellation.ThrowIfCancellationRequested();
            var difference = told.Contains(use) ? null : comparison.Difference(use);
            var isLeft = told.Contains(use) || difference is not null;
            var isRewritten = edited.Contains(use) || !after.Keeps(use.Name);
            var outcome = isRewritten ? Outcome.Rewritten : Outcome.Unchanged;
            var warning = difference is null ? null : Warn(use, difference, file);
            audited.Add(new(path, use.Name.Start, isLeft ? Outcome.Left : outcome, warning));
        }

        return audited;
    }

    private sealed record AuditedUse(string Path, int Position, Outcome Outcome, PlacedFinding? Warning);

    private sealed record Concern(string Path, TextSpan Span);
}
