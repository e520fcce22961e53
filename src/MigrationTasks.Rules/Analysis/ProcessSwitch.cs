using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Finds what the program sets a static switch to.</summary>
internal static class ProcessSwitch
{
    /// <summary>Null unless it is set, always to the same constant, by the projects that can share a process with this one.</summary>
    public static bool? Read(SymbolName? name, RuleContext context)
    {
        if (name is null)
        {
            return null;
        }

        var projects = context.Solution.Projects;
        var neighbours = projects.Where(host => Loads(host, context.Old)).SelectMany(host => projects.Where(project => Loads(host, project))).Distinct();
        var values = neighbours.SelectMany(project => Values(name, context.Solution, project)).Distinct().ToList();
        return values is [bool value] ? value : null;
    }

    private static bool Loads(Compilation host, Compilation project) =>
        host == project || host.ReferencedAssemblyNames.Any(assembly => assembly.Name == project.AssemblyName);

    private static IEnumerable<object?> Values(SymbolName name, SolutionSource solution, Compilation project) =>
        from use in solution.Mentions(name.Name, project)
        let target = (use.Node as SimpleNameSyntax)?.Whole()
        let assignment = target?.Parent as AssignmentExpressionSyntax
        where assignment is not null && assignment.Left == target && name.Resolve(project).Any(use.Model.GetSymbolInfo(target).Symbol.Is)
        select use.Model.GetConstantValue(assignment.Right).Value;
}
