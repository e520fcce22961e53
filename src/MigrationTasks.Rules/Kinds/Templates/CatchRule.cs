using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Templates;

[RuleKind("catch")]
[Description("Where the new library throws and the old one returned a blank result, catches the exception and gives a new result object.")]
internal sealed class CatchRule : Rule
{
    [Description("The methods.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    [Description("The exception's property that tells this case from others.")]
    public required NewSymbolName When { get; init; }

    [Description("Its value in this case: a C# literal, or the full name of a constant or static field.")]
    public required string Value { get; init; }

    [Description("A property of the result that is given the same value.")]
    public string? ResultProperty { get; init; }

    public override void Bind(RuleScope scope)
    {
        var methods = scope.Resolve(Symbols);
        if (methods.IsEmpty || When.ResolveContainer(scope.New) is not [ITypeSymbol exception])
        {
            return;
        }

        var value = RecipeValue.Write(Value, scope);
        scope.OnOperation<IInvocationOperation>((call, file) =>
        {
            if (!Symbols.Any(name => name.Name == call.TargetMethod.Name) || !methods.Contains(call.TargetMethod) || scope.Context.MockSetUps.Contains(call))
            {
                return;
            }

            // The code's own handler for this case never ran. One that fails would now do so where the call gave a result.
            var handler = OwnHandler(call.Syntax);
            if (handler is null || file.Model.AnalyzeControlFlow(handler.Block) is { EndPointIsReachable: false, ExitPoints.IsEmpty: true })
            {
                Wrap(call, exception, value, file);
            }
            else if (!file.Model.GetOperation(handler).Descendants().Any(made => made is IObjectCreationOperation && made.Type.Is(Result(call)?.Type)))
            {
                file.Report(AdviceCodes.Review, call.Syntax, $"This now throws where it gave a blank result, so the catch for {Value} around it starts to run. Check that it does the same.");
            }
        });
    }

    private CatchClauseSyntax? OwnHandler(SyntaxNode call) => call.Ancestors().OfType<TryStatementSyntax>().Where(attempt => attempt.Block.Span.Contains(call.Span))
        .SelectMany(attempt => attempt.Catches).FirstOrDefault(handler => handler.DescendantTokens().Any(token => Value == token.Text || Value.EndsWith($".{token.Text}", StringComparison.Ordinal)));

    private void Wrap(IInvocationOperation call, ITypeSymbol exception, Snippet value, SourceFile file)
    {
        var result = Result(call);
        if (result is not { Syntax: ExpressionSyntax source, Type: { } type } || source.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: not LabeledStatementSyntax } statement
            || (Receiver(statement, result) is null && (result.Parent is IExpressionStatementOperation || Hoisting.TargetOf(result) is null)))
        {
            file.Report(TemplateCodes.Unsafe, call.Syntax, $"This now throws {exception.Name} where it gave a blank result. Catch it when {When.Name} is {Value}.");
            return;
        }

        var layout = new BlockLayout(statement, file.Style);
        var error = file.Names.Scoped("e", statement);
        var blank = ResultProperty is null ? "()" : $" {{ {ResultProperty} = {error}.{When.Name} }}";
        Snippet Guarded(string target, Snippet attempt) =>
            $"try{layout.Block($"{target}{attempt}")}{layout.Gap}catch ({exception} {error}) when ({error}.{When.Name} == {value}){layout.Block($"{target}new {type}{blank};")}";

        var change = file.Change(call.Syntax, $"{call.TargetMethod.Name} now throws where it gave a blank result.").HarmlessOnOld();
        if (Receiver(statement, result) is not var (declaration, target))
        {
            var name = file.Names.Variable("result", call.Syntax);
            change.Insert(statement.SpanStart, $"{type} {name};{layout.NextLine}{Guarded($"{name} = ", $"{source};")}{statement.NewLine()}{layout.NextLine}")
                .Replace(source.Parent as ParenthesizedExpressionSyntax ?? source, name);
            return;
        }

        var end = statement.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)).Select(comment => comment.Span.End).DefaultIfEmpty(statement.Span.End).First();
        change.Replace(TextSpan.FromBounds(statement.SpanStart, end),
            $"{declaration ?? ""}{(declaration is null ? "" : layout.NextLine)}{Guarded(target, $"{TextSpan.FromBounds(source.SpanStart, end)}")}{layout.SpaceAfter}");
        foreach (var token in source.DescendantTokens().Skip(1).Where(token => token.StartsLine() && token.Parent?.FirstAncestorOrSelf<InterpolatedStringExpressionSyntax>() is null))
        {
            change.Insert(token.SpanStart - token.Indentation().Length, file.Style.IndentUnit);
        }
    }

    /// <summary>The call's value once it is awaited, if it must be.</summary>
    private static IOperation? Result(IOperation call) => call.Type is not INamedTypeSymbol { Arity: 1 } ? call
        : call.Parent is IAwaitOperation or IInvocationOperation { TargetMethod.Name: nameof(Task.ConfigureAwait) or nameof(Task.GetAwaiter) or "GetResult" } ? Result(call.Parent)
        : null;

    /// <summary>What must stand before the <c>try</c>, and the text that takes the result inside it.</summary>
    private static (Snippet? Declaration, string Target)? Receiver(StatementSyntax statement, IOperation result) => statement switch
    {
        ReturnStatementSyntax exit when exit.Expression == result.Syntax => (null, "return "),
        ExpressionStatementSyntax when result.Parent is ISimpleAssignmentOperation assignment && assignment.Syntax.Parent == statement && assignment.Target.RunsNoCode() =>
            (null, $"{assignment.Target.Syntax} = "),
        LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0, Declaration: { Variables: [var local], Type: var type } } when local.Initializer?.Value == result.Syntax =>
            ($"{(type.IsVar ? (Snippet)$"{result.Type!}" : $"{type}")} {local.Identifier};", $"{local.Identifier.Text} = "),
        _ => null,
    };
}
