using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Whether any project names a type or member. Each project is searched once for each symbol.</summary>
internal static class SolutionUsage
{
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<string, bool>> Answers = new();

    public static bool Uses(RuleContext context, SymbolName name) => context.Solution.Projects
        .Any(project => Answers.GetOrCreateValue(project).GetOrAdd(name.ToString(), _ => Uses(context.Solution, project, name)));

    private static bool Uses(SolutionSource solution, Compilation project, SymbolName name) => new SymbolSet([name], project) is { IsEmpty: false } symbols
        && solution.Mentions(name.Name, project).Any(use => symbols.Contains(use.Model.GetSymbolInfo(use.Node).Symbol));
}
