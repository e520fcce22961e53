using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Reporting;

/// <summary>Whether any project names a type or member. Each project is searched once for each symbol.</summary>
internal static class SolutionUsage
{
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<string, bool>> Answers = new();

    public static bool Uses(RuleContext context, SymbolName name) => context.OtherProjects.Prepend(context.Old)
        .Any(project => Answers.GetOrCreateValue(project).GetOrAdd(name.ToString(), _ => Uses(project, name)));

    private static bool Uses(Compilation project, SymbolName name)
    {
        var symbols = new SymbolSet([name], project);
        return !symbols.IsEmpty && project.SyntaxTrees.Where(tree => tree.GetText().ToString().Contains(name.Name)).Any(tree =>
        {
            var model = project.GetSemanticModel(tree);
            return tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                .Any(use => use.Identifier.ValueText == name.Name && symbols.Contains(model.GetSymbolInfo(use).Symbol));
        });
    }
}
