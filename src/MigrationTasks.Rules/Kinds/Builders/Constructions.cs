using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Turns the making of an object, with all that is set on it straight away, into a builder's chain.</summary>
internal sealed class Constructions(Builders builders, SourceFile file)
{
    private Router Router => new(builders, file);

    public void Rewrite(IObjectCreationOperation creation)
    {
        if (!builders.Api.IsOld(creation.Constructor)
            || creation.Syntax is not BaseObjectCreationExpressionSyntax
            || file.State<ChainedCode>().Contains(creation))
        {
            return;
        }

        var setups = new FollowingSetups(builders.Reader, file.Analyses).StartingWith(creation);
        if (builders.PartsOf(creation.Type) is { } parts)
        {
            Split(setups, parts);
        }
        else if (builders.For(creation.Type) is { } builder && !IsStillValid(creation, setups))
        {
            Build(builder, setups);
        }
    }

    public void Build(Builder builder, IReadOnlyList<Setup> setups)
    {
        var routing = Router.To(builder, setups.Settings());

        // A later statement that does not fit is reported by itself.
        while (routing.IsBlocked && setups.Count > 1)
        {
            setups = [.. setups.Take(setups.Count - 1)];
            routing = Router.To(builder, setups.Settings());
        }

        var first = setups[0];
        var product = builder.Product.Name;
        file.State<ChainedCode>().Add(setups);
        if ((routing.Problem ?? ProblemWithLayout(setups)) is { } problem)
        {
            Report(first, product, problem);
            return;
        }

        var change = StartChange(first, product);
        var writer = new ChainWriter(builders, change, file);
        var startsWithProduct = builders.For(first.Target.Type) is not null;
        var head = writer.Start(builder, startsWithProduct ? first.Target : null);
        change.Replace(setups.Span(), writer.Write(new(head, routing.Routes, setups.Span(), first.Whole)));
        new HeldCollections(builders, file).Check(routing, first, product);
    }

    private static string? ProblemWithLayout(IReadOnlyList<Setup> setups)
    {
        var directives = setups[0].Whole.Syntax.DescendantTrivia().Where(trivia => trivia.IsDirective);
        return directives.Any(directive => setups.Span().Contains(directive.Span)) ? "it has directives inside" : null;
    }

    private bool IsStillValid(IObjectCreationOperation creation, IReadOnlyList<Setup> setups) =>
        builders.Api.Successor(creation.Constructor!) is not null && setups.Settings().All(builders.IsStillValid);

    private void Split(IReadOnlyList<Setup> setups, IReadOnlyList<Part> parts)
    {
        var first = setups[0];
        var products = Part.Names(parts, "and");
        var variable = first.Whole.Consumer()?.Parent is IVariableDeclaratorOperation declarator
            ? SplitVariable.Of(declarator.Symbol, declarator, builders, file)
            : null;
        file.State<ChainedCode>().Add(setups);
        if (variable is null)
        {
            var problem = Router.To(parts, setups.Settings()).Problem;
            Report(first, products, problem ?? "the object is kept or used beyond the builders that take it");
        }
        else if (ProblemWithLayout(setups) is { } problem)
        {
            Report(first, products, problem);
        }
        else
        {
            DeclareParts(variable, setups, StartChange(first, products));
        }
    }

    private void DeclareParts(SplitVariable variable, IReadOnlyList<Setup> setups, Change change)
    {
        var declaration = variable.Declaration;
        if (variable.Parts.Count == 0)
        {
            change.RemoveStatement(declaration);
            return;
        }

        var writer = new ChainWriter(builders, change, file);
        List<Route> allRoutes = [.. variable.Parts.SelectMany(held => held.Routes)];
        var statements = new List<Snippet>();
        foreach (var (part, name, routes) in variable.Parts)
        {
            var type = declaration.Declaration.Type.IsVar ? "var" : (Snippet)$"{part.Builder.Product}";
            var chain = new Chain(writer.Start(part.Builder), routes, setups.Span(), setups[0].Whole);
            statements.Add($"{type} {name} = {writer.Write(chain with { AllRoutes = allRoutes })};");
        }

        var last = setups[setups.Count - 1].Whole.Syntax.FirstAncestorOrSelf<StatementSyntax>()!;
        var replaced = TextSpan.FromBounds(declaration.SpanStart, last.Span.End);
        change.Replace(replaced, Snippet.Join(declaration.NewLine() + declaration.Indentation(), statements));
    }

    private Change StartChange(Setup first, string product) =>
        file.Change(first.Target.Syntax, $"This is now an immutable {product}, made by a builder.").Confirmed();

    private void Report(Setup first, string product, string problem) => file.ReportUnlessHandled(
        ShapeCodes.NotBuildable, first.Target.Syntax, $"Build the {product} by hand: {problem}.");
}
