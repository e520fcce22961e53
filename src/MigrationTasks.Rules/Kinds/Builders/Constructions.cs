using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Turns the making of an object, with all that is set on it straight away, into one chain of a builder.</summary>
internal sealed class Constructions(Builders builders, SourceFile file)
{
    /// <summary>An expression, and the statements that go on to set up the variable that it is stored in.</summary>
    public static IReadOnlyList<Setup> WithFollowing(Setup first, SettingReader reader) => first.Whole.Consumer() switch
    {
        _ when first.Whole.Syntax.Parent is not (EqualsValueClauseSyntax or AssignmentExpressionSyntax) => [first],
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Parent: IVariableDeclarationOperation { Declarators: [var only], Parent: { } statement } } } =>
            [first, .. reader.Following(statement.Parent as IUsingDeclarationOperation ?? statement, only.Symbol)],
        ISimpleAssignmentOperation { Parent: IExpressionStatementOperation statement } assignment when (assignment.Target as IFieldReferenceOperation)?.Instance is null or IInstanceReferenceOperation =>
            [first, .. reader.Following(statement, assignment.Target.Variable())],
        _ => [first],
    };

    public static TextSpan SpanOf(IReadOnlyList<Setup> setups) => TextSpan.FromBounds(setups[0].Whole.Syntax.SpanStart, setups[setups.Count - 1].Whole.Syntax.Span.End);

    public void Rewrite(IObjectCreationOperation creation)
    {
        if (!builders.Api.IsOld(creation.Constructor) || creation.Syntax is not BaseObjectCreationExpressionSyntax || builders.Taken.Contains(creation))
        {
            return;
        }

        var setups = WithFollowing(builders.Reader.From(creation), builders.Reader);
        if (builders.PartsOf(creation.Type) is { } parts)
        {
            Split(setups, parts);
        }
        else if (builders.For(creation.Type) is { } builder
            && (builders.Api.Successor(creation.Constructor!) is null || !setups.SelectMany(setup => setup.Settings).All(builders.IsStillValid)))
        {
            Build(builder, setups);
        }
    }

    public void Build(Builder builder, IReadOnlyList<Setup> setups)
    {
        var routes = new Routes(builders);
        var routing = routes.To(builder, setups.SelectMany(setup => setup.Settings));

        // A later statement that does not fit is reported by itself.
        while (routing.Problem is not null && setups.Count > 1)
        {
            setups = [.. setups.Take(setups.Count - 1)];
            routing = routes.To(builder, setups.SelectMany(setup => setup.Settings));
        }

        if (Take(setups, routing.Problem, builder.Product.Name) is { } change)
        {
            var writer = new ChainWriter(builders, change, file);
            var made = builders.For(setups[0].Target.Type) is null ? null : setups[0].Target;
            change.Replace(SpanOf(setups), writer.Write(writer.Start(builder, made), routing.Routes, SpanOf(setups), setups[0].Whole));
            new HeldCollections(builders, file).Check(routing.Routes, setups[0], builder.Product.Name);
        }
    }

    private void Split(IReadOnlyList<Setup> setups, IReadOnlyList<Part> parts)
    {
        var variable = setups[0].Whole.Consumer()?.Parent is IVariableDeclaratorOperation declarator ? SplitVariable.Of(declarator.Symbol, declarator, builders) : null;
        var problem = variable is not null ? null
            : new Routes(builders).To(parts, setups.SelectMany(setup => setup.Settings)).Problem ?? "the object is kept or used beyond the builders that take it";
        if (Take(setups, problem, string.Join(" and ", parts.Select(part => part.Builder.Product.Name))) is not { } change)
        {
            return;
        }

        var (declaration, span, writer) = (variable!.Declaration, SpanOf(setups), new ChainWriter(builders, change, file));
        var whole = TextSpan.FromBounds(declaration.SpanStart, setups[setups.Count - 1].Whole.Syntax.FirstAncestorOrSelf<StatementSyntax>()!.Span.End);
        var statements = variable.Parts.Select(part => (Snippet)
            $"{(declaration.Declaration.Type.IsVar ? "var" : (Snippet)$"{part.Part.Builder.Product}")} {part.Name} = {writer.Write(writer.Start(part.Part.Builder), part.Routes, span, setups[0].Whole, others: variable.Parts.SelectMany(any => any.Routes))};");
        _ = variable.Parts.Count == 0 ? change.RemoveStatement(declaration) : change.Replace(whole, Snippet.Join(declaration.NewLine() + declaration.Indentation(), statements));
    }

    /// <summary>Starts the change, or reports why there is none.</summary>
    private Change? Take(IReadOnlyList<Setup> setups, string? problem, string product)
    {
        var site = setups[0].Target.Syntax;
        foreach (var setup in setups)
        {
            builders.Taken.Add(setup.Whole);
        }

        problem ??= setups[0].Whole.Syntax.DescendantTrivia().Any(trivia => trivia.IsDirective && SpanOf(setups).Contains(trivia.Span)) ? "it has directives inside" : null;
        if (problem is not null)
        {
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, site, $"Build the {product} by hand: {problem}.");
        }

        return problem is null ? file.Change(site, $"This is now an immutable {product}, made by a builder.").Confirmed() : null;
    }
}
