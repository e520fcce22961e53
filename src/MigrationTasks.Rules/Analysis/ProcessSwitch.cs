using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Analysis;

internal enum SwitchState
{
    /// <summary>It is not set, or not always to the same constant.</summary>
    Unknown,
    On,
    Off,
}

/// <summary>Finds what a program sets a static switch to.</summary>
internal static class ProcessSwitch
{
    /// <summary>Looks at the projects that can share a process with this one.</summary>
    public static SwitchState Read(SymbolName name, Compilation project, SolutionIndex solution)
    {
        var hosts = solution.Projects.Where(host => Loads(host, project));
        var neighbours = hosts.SelectMany(host => solution.Projects.Where(other => Loads(host, other))).Distinct();
        var states = neighbours.SelectMany(neighbour => AssignedStates(name, neighbour, solution)).Distinct().ToList();
        return states is [var only] ? only : SwitchState.Unknown;
    }

    private static bool Loads(Compilation host, Compilation project) =>
        host == project || host.References(project.AssemblyName);

    private static IEnumerable<SwitchState> AssignedStates(SymbolName name, Compilation project, SolutionIndex solution)
    {
        foreach (var (node, model) in solution.Mentions(name.Name, project))
        {
            var target = (node as SimpleNameSyntax)?.Whole();
            if (target?.Parent is AssignmentExpressionSyntax assignment
                && assignment.Left == target
                && name.Resolve(project).Any(model.GetSymbolInfo(target).Symbol.Is))
            {
                yield return model.GetConstantValue(assignment.Right).Value switch
                {
                    true => SwitchState.On,
                    false => SwitchState.Off,
                    _ => SwitchState.Unknown,
                };
            }
        }
    }
}
