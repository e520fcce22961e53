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
        if (builders.Reader.Change(operation) is not { } first || !StandsAlone(first, operation))
        {
            return;
        }

        if (builders.For(first.Target.Type) is not { } builder || first.Settings.All(builders.IsStillValid))
        {
            return;
        }

        var immutable = $"{builder.Product.Name} is now immutable";
        if (OnlyHolder(first) is not { } variable)
        {
            var message = $"{immutable}, and other code may hold this one. Build a changed copy, and hand it on.";
            file.ReportUnlessHandled(ShapeCodes.Shared, operation.Syntax, message);
            return;
        }

        List<Setup> setups = [first, .. Following(operation, variable.Local, builder)];
        var routing = Route(builder, setups.Settings());
        if ((routing.Problem ?? ProblemWithCopy(builder, first, variable)) is { } problem)
        {
            var message = $"{immutable}. Build a changed copy by hand: {problem}.";
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, operation.Syntax, message);
            return;
        }

        file.State<ChainedCode>().Add(setups);
        var change = file.Change(operation.Syntax, $"{immutable}, so a changed copy takes its place.").Confirmed();
        var chain = new Chain(Head(first, variable), routing.Routes, setups.Span(), operation)
        {
            Reopened = new(first.Target.Syntax.ToString(), builder),
        };
        var copy = new ChainWriter(builders, change, file).Write(chain);
        if (setups.Count == 1)
        {
            change.ReplaceExpression((ExpressionSyntax)operation.Syntax, copy);
        }
        else
        {
            change.Replace(setups.Span(), copy);
        }

        new HeldCollections(builders, file).Check(routing, first, builder.Product.Name);
    }

    /// <summary>A setter's result needs no storing if the code stores it, or never uses the variable again.</summary>
    private static bool NeedsStoring(IOperation change, LocalUses variable)
    {
        if (change.Parent is IExpressionStatementOperation)
        {
            return true;
        }

        var isStored = change.Consumer() is ISimpleAssignmentOperation assignment
            && variable.Local.Is(assignment.Target.Variable());
        return !isStored && variable.All.PossiblyAny(use => variable.MayPrecede(change, use));
    }

    /// <summary>False for a part of a longer chain, and for a setter on a new object.</summary>
    private bool StandsAlone(Setup setup, IOperation operation) => setup.Whole == operation
        && setup.Target is not IObjectCreationOperation
        && !file.State<ChainedCode>().Contains(operation);

    /// <summary>Null unless a local variable alone holds the object that is changed.</summary>
    private LocalUses? OnlyHolder(Setup change)
    {
        if (change.Target is not ILocalReferenceOperation reference)
        {
            return null;
        }

        var variable = new LocalUses(reference.Local, change.Whole, file.Analyses);
        return builders.IsOnlyHolder(variable, change.Whole) ? variable : null;
    }

    private IEnumerable<Setup> Following(IOperation change, ILocalSymbol local, Builder builder)
    {
        if (change.Parent is not IExpressionStatementOperation statement)
        {
            return [];
        }

        var following = new FollowingSetups(builders.Reader, file.Analyses).After(statement, local);
        return following.TakeWhile(setup => !Route(builder, setup.Settings).IsBlocked);
    }

    private Routing Route(Builder builder, IEnumerable<Setting> settings) =>
        new Router(builders, file).To(builder, settings, isFresh: false);

    private string? ProblemWithCopy(Builder builder, Setup change, LocalUses variable)
    {
        if (!builders.CanReopen(builder))
        {
            return $"it has no {builders.Rule.Reopen}";
        }

        if (change.Whole is IAssignmentOperation { Parent: not IExpressionStatementOperation })
        {
            return "the assignment's value is used";
        }

        // The copy is started before its values are worked out, and would lack such a change.
        var values = change.Settings.SelectMany(setting => setting.Values);
        return values.Any(value => value.HasEffects() && variable.During(value).PossiblyAny(ChangesObject))
            ? "working out the value may change the object too"
            : null;
    }

    private bool ChangesObject(IOperation use) => use.Parent!.IsWritten() || builders.Chains.CallsOn(use).Any();

    private Snippet Head(Setup change, LocalUses variable)
    {
        var name = change.Target.Syntax;
        var store = NeedsStoring(change.Whole, variable) ? $"{name} = " : "";
        return $"{store}{name}.{builders.Rule.Reopen}()";
    }
}
