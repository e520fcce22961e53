using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Collections;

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

        Compilation[] projects = [context.Old, .. context.OtherProjects];
        var neighbours = projects.Where(host => Loads(host, context.Old)).SelectMany(host => projects.Where(project => Loads(host, project))).Distinct();
        var values = neighbours.SelectMany(project => Values(name, project)).Distinct().ToList();
        return values is [bool value] ? value : null;
    }

    private static bool Loads(Compilation host, Compilation project) =>
        host == project || host.ReferencedAssemblyNames.Any(assembly => assembly.Name == project.AssemblyName);

    private static IEnumerable<object?> Values(SymbolName name, Compilation project) =>
        from tree in project.SyntaxTrees
        where tree.ToString().Contains(name.Name)
        let model = project.GetSemanticModel(tree)
        from assignment in tree.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>()
        where assignment.Left.GetLastToken().ValueText == name.Name && name.Resolve(project).Any(model.GetSymbolInfo(assignment.Left).Symbol.Is)
        select model.GetConstantValue(assignment.Right).Value;
}
