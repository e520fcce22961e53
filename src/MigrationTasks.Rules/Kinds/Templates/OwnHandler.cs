using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>A catch clause that the user wrote for the very case that the new library throws.</summary>
/// <param name="steps">The parts of its block that can run in that case.</param>
internal sealed class OwnHandler(IReadOnlyList<IOperation> steps)
{
    public bool MayThrow => steps.Any(step => step is IThrowOperation);

    /// <summary>Null if no clause catches it, or if the first that may was not written for this case.</summary>
    public static OwnHandler? Around(IOperation source, NewException thrown, ApiDifference api)
    {
        foreach (var clause in ClausesAround(source).Where(clause => thrown.IsA(clause.ExceptionType, api)))
        {
            var caught = new CaughtCase(clause, thrown, api);
            var passesFilter = clause.Filter is null ? true : caught.TruthOf(clause.Filter);
            if (passesFilter == false)
            {
                continue;
            }

            var isOwn = passesFilter == true && caught.IsSingledOut();
            return isOwn ? new(caught.StepsThatCanRun()) : null;
        }

        return null;
    }

    public bool Creates(ITypeSymbol? type) => steps.Any(step => step is IObjectCreationOperation && step.Type.Is(type));

    /// <summary>In the order in which they are tried. A function's body may run after a try around it ends.</summary>
    private static IEnumerable<ICatchClauseOperation> ClausesAround(IOperation source) => source.Ancestors()
        .TakeWhile(outer => !outer.IsFunction())
        .OfType<ITryOperation>()
        .Where(attempt => source.IsIn(attempt.Body))
        .SelectMany(attempt => attempt.Catches);
}
