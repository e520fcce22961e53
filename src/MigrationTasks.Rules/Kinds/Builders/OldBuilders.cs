using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Moves code from a builder of the old library to the new one: as a chain, or in a local variable.</summary>
internal sealed class OldBuilders(Builders builders, SourceFile file)
{
    private const string HandedOn = "the old builder is kept or handed on";

    /// <param name="start">A constructor or static method that may give an old builder.</param>
    public void Rewrite(IOperation start)
    {
        if (ReplacementOf(start) is not { } builder)
        {
            return;
        }

        var setup = builders.Reader.From(start);
        if (FinishOf(setup) is { } finish)
        {
            new Constructions(builders, file).Build(builder, [setup with { Whole = finish }]);
        }
        else
        {
            RewriteVariable(builder, setup);
        }
    }

    /// <summary>A second call would replace the list or the nested object that an earlier chain gave.</summary>
    private static string? ProblemWith(List<RoutedSetup> chains)
    {
        if (chains.Find(chain => chain.Routing.IsBlocked) is { } blocked)
        {
            return blocked.Routing.Problem;
        }

        var repeated = chains.SelectMany(chain => MethodsThatAdd(chain.Routing))
            .GroupBy(method => method)
            .FirstOrDefault(calls => calls.Count() > 1);
        return repeated is null ? null : Routing.WouldReplace(repeated.Key).Problem;
    }

    private static IEnumerable<string> MethodsThatAdd(Routing routing) => routing.Routes
        .Where(route => route.Via.Count > 0 || route.MayAdd)
        .Select(route => route.OuterMethod)
        .Distinct();

    /// <summary>A builder's method may give a new builder and leave the old as it was, so that is stored.</summary>
    private static string HeadOfLaterChain(Setup setup)
    {
        var name = setup.Target.Syntax.ToString();
        return setup.Whole.Parent is IExpressionStatementOperation ? $"{name} = {name}" : name;
    }

    /// <summary>Null unless it gives an old builder in a way that is gone, and what that built has a new one.</summary>
    private Builder? ReplacementOf(IOperation start)
    {
        var canGiveBuilder = start is IObjectCreationOperation
            or IInvocationOperation { TargetMethod: { IsStatic: true, Parameters: [] } };
        if (!canGiveBuilder || !builders.IsGone(start.Member()))
        {
            return null;
        }

        var finish = start.Type?.Find(builders.Rule.Finish).OfType<IMethodSymbol>().FirstOrDefault();
        return builders.For(finish?.ReturnType);
    }

    private void RewriteVariable(Builder builder, Setup first)
    {
        if (first.Whole.Consumer()?.Parent is not IVariableDeclaratorOperation declarator
            || declarator.Syntax.Parent is not VariableDeclarationSyntax { Variables: [_] } declaration)
        {
            Report(builder, first, HandedOn);
            return;
        }

        var variable = new LocalUses(declarator.Symbol, declarator, file.Analyses);
        var uses = variable.All.Values
            .Where(use => !IsStoredBack(use.Assignment()?.Value, variable.Local))
            .Select(builders.Reader.From)
            .ToList();
        if (!variable.All.IsComplete || !uses.TrueForAll(use => StaysInVariable(use, uses, variable)))
        {
            Report(builder, first, HandedOn);
            return;
        }

        var router = new Router(builders, file);
        var chains = uses.Where(use => use.Settings.Count > 0)
            .Prepend(first)
            .Select(setup => new RoutedSetup(setup, router.To(builder, setup.Settings)))
            .ToList();
        if (ProblemWith(chains) is { } problem)
        {
            Report(builder, first, problem);
            return;
        }

        Write(builder, chains, declaration.Type);
    }

    private void Write(Builder builder, List<RoutedSetup> chains, TypeSyntax declaredType)
    {
        var first = chains[0].Setup;
        var reason = $"A {builder.Product.Name} now comes from a builder of its own.";
        var change = file.Change(first.Target.Syntax, reason).Confirmed();
        var writer = new ChainWriter(builders, change, file);
        foreach (var (setup, routing) in chains)
        {
            file.State<ChainedCode>().Add(setup.Whole);
            var head = setup == first ? writer.Start(builder) : HeadOfLaterChain(setup);
            var chain = new Chain(head, routing.Routes, setup.Whole.Syntax.Span, setup.Whole) { Finishes = false };
            change.Replace(setup.Whole.Syntax, writer.Write(chain));
        }

        if (!declaredType.IsVar)
        {
            change.Replace(declaredType, $"{builder.Type}");
        }
    }

    /// <summary>Whether the builder goes nowhere else, and no later use could miss what this one sets.</summary>
    private bool StaysInVariable(Setup use, List<Setup> all, LocalUses variable)
    {
        if (use.Whole.Parent is IExpressionStatementOperation || IsStoredBack(use.Whole, variable.Local))
        {
            return true;
        }

        return FinishOf(use) is not null
            && (use.Settings.Count == 0 || !all.Exists(other => variable.MayPrecede(use.Whole, other.Whole)));
    }

    private IInvocationOperation? FinishOf(Setup setup) =>
        setup.Whole.Consumer() is IInvocationOperation { Arguments: [] } call
        && call.TargetMethod.Name == builders.Rule.Finish
            ? call
            : null;

    /// <summary>Whether it is a chain on the variable, whose result a statement puts in the same variable.</summary>
    private bool IsStoredBack(IOperation? chain, ILocalSymbol local) =>
        chain?.Consumer() is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment
        && local.Is(assignment.Target.Variable())
        && local.Is(builders.Chains.StartOf(assignment.Value).Variable());

    private void Report(Builder builder, Setup first, string problem) => file.ReportUnlessHandled(
        ShapeCodes.NotBuildable,
        first.Target.Syntax,
        $"Use {builder.Product.Name}.{builders.Rule.Start}() by hand: {problem}.");

    private sealed record RoutedSetup(Setup Setup, Routing Routing);
}
