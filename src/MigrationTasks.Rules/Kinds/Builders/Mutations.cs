using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Turns a later change of an object into a changed copy that takes its place in the variable.</summary>
internal sealed class Mutations(Builders builders, SourceFile file)
{
    public void Rewrite(IOperation operation)
    {
        if (builders.Reader.Change(operation) is not { } first || first.Whole != operation || builders.Taken.Contains(operation)
            || first.Target is IObjectCreationOperation || builders.For(first.Target.Type) is not { } builder || first.Settings.All(builders.IsStillValid))
        {
            return;
        }

        var (name, site) = (builder.Product.Name, operation.Syntax);
        if (first.Target is not ILocalReferenceOperation { Local: var local } variable || new LocalOwnership(builders).MayMiss(local, operation))
        {
            file.ReportUnlessHandled(ShapeCodes.Shared, site, $"{name} is now immutable, and other code may hold this one. Build a changed copy, and hand it on.");
            return;
        }

        List<Setup> setups = [first, .. operation.Parent is IExpressionStatementOperation statement ? builders.Reader.Following(statement, local).TakeWhile(Fits) : []];
        var routing = new Routes(builders).To(builder, setups.SelectMany(setup => setup.Settings), isFresh: false);
        var problem = routing.Problem ?? (!builders.CanReopen(builder) ? $"it has no {builders.Rule.Reopen}"
            : operation is IAssignmentOperation { Parent: not IExpressionStatementOperation } ? "the assignment's value is used"
            : first.Settings.SelectMany(setting => setting.Values).Any(value => MayChange(value, local)) ? "working out the value may change the object too"
            : null);
        if (problem is not null)
        {
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, site, $"{name} is now immutable. Build a changed copy by hand: {problem}.");
            return;
        }

        setups.Select(setup => setup.Whole).ToList().ForEach(builders.Taken.Add);
        var change = file.Change(site, $"{name} is now immutable, so a changed copy takes its place.").Confirmed();
        var span = Constructions.SpanOf(setups);
        Snippet store = NeedsStoring(variable, operation) ? $"{variable.Syntax.ToString()} = " : "";
        var copy = new ChainWriter(builders, change, file).Write($"{store}{variable.Syntax}.{builders.Rule.Reopen}()", routing.Routes, span, operation, (variable.Syntax.ToString(), builder));
        _ = setups.Count == 1 ? change.ReplaceExpression((ExpressionSyntax)site, copy) : change.Replace(span, copy);
        new HeldCollections(builders, file).Check(routing.Routes, first, name);
    }

    /// <summary>The copy is started before its values are worked out, and would lack such a change.</summary>
    private bool MayChange(IOperation value, ILocalSymbol local) =>
        value.HasEffects() && LocalOwnership.UsesDuring(value, local).Any(use => use.Parent!.IsWritten() || builders.Reader.From(use).Settings.Count > 0);

    private bool Fits(Setup setup) => new Routes(builders).To(builders.For(setup.Target.Type)!, setup.Settings, isFresh: false).Problem is null;

    /// <summary>A setter's result needs no storing if the code stores it itself, or never looks at the variable again.</summary>
    private static bool NeedsStoring(ILocalReferenceOperation variable, IOperation change) => change.Parent is IExpressionStatementOperation
        || (!variable.Local.Is((change.Consumer() as ISimpleAssignmentOperation)?.Target.Variable())
            && LocalOwnership.Uses(variable.Local, change).Any(use => LocalOwnership.MayPrecede(change, use, variable.Local)));
}
