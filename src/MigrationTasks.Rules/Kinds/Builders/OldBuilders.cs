using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Moves code from one of the old library's own builders to the new one: as one chain, or in a local variable.</summary>
internal sealed class OldBuilders(Builders builders, SourceFile file)
{
    /// <param name="start">A constructor or static method that may give an old builder.</param>
    public void Rewrite(IOperation start)
    {
        if (start is not (IObjectCreationOperation or IInvocationOperation { TargetMethod: { IsStatic: true, Parameters: [] } })
            || !builders.Api.IsOld(start.Member()) || builders.Api.Successor(start.Member()!) is not null
            || builders.For(start.Type?.Find(builders.Rule.Finish).OfType<IMethodSymbol>().FirstOrDefault()?.ReturnType) is not { } builder)
        {
            return;
        }

        var setup = builders.Reader.From(start);
        if (Finish(setup) is { } finish)
        {
            new Constructions(builders, file).Build(builder, [setup with { Whole = finish }]);
        }
        else if (RewriteVariable(builder, setup) is { } problem)
        {
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, start.Syntax, $"Use {builder.Product.Name}.{builders.Rule.Start}() by hand: {problem}.");
        }
    }

    /// <summary>Null if it is done, else what is in the way.</summary>
    private string? RewriteVariable(Builder builder, Setup first)
    {
        if (first.Whole.Consumer()?.Parent is not IVariableDeclaratorOperation { Symbol: var local, Syntax.Parent: VariableDeclarationSyntax { Variables: [_] } declaration })
        {
            return "the old builder is kept or handed on";
        }

        var uses = LocalOwnership.Uses(local, first.Whole).Where(use => !IsStoredBack(use.Assignment()?.Value, local)).Select(builders.Reader.From).ToList();
        if (!uses.TrueForAll(use => use.Whole.Parent is IExpressionStatementOperation || IsStoredBack(use.Whole, local) || (Finish(use) is not null && (use.Settings.Count == 0 || IsLast(use)))))
        {
            return "the old builder is kept or handed on";
        }

        var chains = uses.Where(use => use.Settings.Count > 0).Prepend(first).Select(setup => (Setup: setup, Routing: new Routes(builders).To(builder, setup.Settings))).ToList();
        var repeated = chains.SelectMany(chain => chain.Routing.Routes.Where(route => route.Via.Count > 0 || route.Setting.Kind != SettingKind.Value)
            .Select(route => route.Via is [var part, ..] ? part.Setter : route.Method).Distinct()).GroupBy(name => name).FirstOrDefault(same => same.Count() > 1);
        if (chains.Select(chain => chain.Routing.Problem).Append(repeated is null ? null : Routes.Replaces(repeated.Key)).FirstOrDefault(found => found is not null) is { } problem)
        {
            return problem;
        }

        var change = file.Change(first.Target.Syntax, $"A {builder.Product.Name} now comes from a builder of its own.").Confirmed();
        var writer = new ChainWriter(builders, change, file) { Finishes = false };
        foreach (var (setup, routing) in chains)
        {
            // A builder's method may give a new builder and leave the old one as it was, so the result is stored.
            var name = setup.Target.Syntax.ToString();
            var head = setup == first ? writer.Start(builder) : setup.Whole.Parent is IExpressionStatementOperation ? (Snippet)$"{name} = {name}" : name;
            builders.Taken.Add(setup.Whole);
            change.Replace(setup.Whole.Syntax, writer.Write(head, routing.Routes, setup.Whole.Syntax.Span, setup.Whole));
        }

        if (!declaration.Type.IsVar)
        {
            change.Replace(declaration.Type, $"{builder.Type}");
        }

        return null;

        bool IsLast(Setup use) => !uses.Exists(other => LocalOwnership.MayPrecede(use.Whole, other.Whole, local));
    }

    private IInvocationOperation? Finish(Setup setup) => setup.Whole.Consumer() is IInvocationOperation { Arguments: [] } call && call.TargetMethod.Name == builders.Rule.Finish ? call : null;

    /// <summary>Whether it is a chain on the variable, whose result a statement puts in the same variable.</summary>
    private bool IsStoredBack(IOperation? chain, ILocalSymbol local) => chain?.Consumer() is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment
        && local.Is(assignment.Target.Variable()) && local.Is(builders.Reader.Root(assignment.Value).Variable());
}
