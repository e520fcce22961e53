using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Rewrites a value so that it gives null in place of an empty collection.</summary>
internal sealed class EmptyValueWriter(EmptyContext context, SourceFile file)
{
    private const int MostVariablesBack = 3;

    private bool HasRelationalPatterns => file.Style.Allows(LanguageVersion.CSharp9);

    /// <summary>Whether the value can be tested where it stands without a new variable.</summary>
    public static bool IsShort(IOperation value) => value.IsNewAndEmpty()
        || WithoutEmptyFallback(value).IsRepeatable()
        || value.Unconverted().Alternatives().Count > 0;

    /// <summary>The code that names a place.</summary>
    public static string Text(IOperation place) => place switch
    {
        { Syntax: VariableDeclaratorSyntax declarator } => declarator.Identifier.Text,
        IInstanceReferenceOperation => "this",
        _ => place.Syntax.ToString(),
    };

    /// <param name="change">Takes the edits.</param>
    /// <param name="given">The value.</param>
    /// <param name="member">What it is given to.</param>
    public void NullIfEmpty(Change change, IOperation given, IPropertySymbol member)
    {
        var value = WithoutEmptyFallback(given).Unconverted();
        if (value != given.Unconverted() || value.Alternatives().Count == 0)
        {
            change.ReplaceExpression((ExpressionSyntax)given.Syntax, Replacement(given, value, member));
            return;
        }

        foreach (var alternative in value.Alternatives().Where(context.Emptiness.MayBeEmpty))
        {
            NullIfEmpty(change, alternative, member);
        }
    }

    /// <summary>The condition that a place holds a collection with items.</summary>
    public string HasItems(IOperation place)
    {
        var name = Text(place);
        if (IsNeverNull(place, MostVariablesBack))
        {
            return $"{name}.Count > 0";
        }

        return HasRelationalPatterns ? $"{name} is {{ Count: > 0 }}" : $"{name}?.Count > 0";
    }

    private static IOperation WithoutEmptyFallback(IOperation value) =>
        value.Unconverted() is ICoalesceOperation either && either.WhenNull.IsNewAndEmpty() ? either.Value : value;

    /// <summary>A bare null could choose another overload.</summary>
    private static string NullFor(IOperation given)
    {
        var isPositional = given.Syntax.Parent is ArgumentSyntax { NameColon: null };
        return isPositional && given.Parent is IArgumentOperation { Parameter: { } parameter }
            ? $"{parameter.Name}: null"
            : "null";
    }

    private static bool HasCount(ITypeSymbol type) =>
        type.WithBases().SelectMany(owner => owner.GetMembers("Count")).OfType<IPropertySymbol>().Any();

    private Snippet Replacement(IOperation given, IOperation value, IPropertySymbol member)
    {
        if (value.IsNewAndEmpty())
        {
            return NullFor(given);
        }

        if (value.IsRepeatable())
        {
            return $"{HasItems(value)} ? {Text(value)} : null";
        }

        if (SizeOfSpread(value.Syntax) is { } size)
        {
            return $"{size} > 0 ? {value.Syntax} : null";
        }

        var name = file.Names.Variable(member, given.Syntax);
        var test = HasRelationalPatterns ? $"{{ Count: > 0 }} {name}" : $"var {name} && {name}?.Count > 0";
        if (value.Syntax is CollectionExpressionSyntax or ImplicitObjectCreationExpressionSyntax)
        {
            // These take their type from their target, which a pattern does not give.
            return $"({member.Type}){value.Syntax} is {test} ? {name} : null";
        }

        return $"{value.Syntax:operand} is {test} ? {name} : null";
    }

    /// <summary>The size of <c>[.. names]</c>, if <c>names</c> can tell it without being run through.</summary>
    private string? SizeOfSpread(SyntaxNode value)
    {
        if (value is not CollectionExpressionSyntax { Elements: [SpreadElementSyntax { Expression: var spread }] }
            || file.Model.GetOperation(spread) is not { Type: { } type } source
            || !source.IsRepeatable()
            || context.Api.IsOld(source.Symbol()))
        {
            return null;
        }

        if (type is IArrayTypeSymbol)
        {
            return $"{spread}.Length";
        }

        return HasCount(type) ? $"{spread}.Count" : null;
    }

    private bool IsNeverNull(IOperation written, int depth)
    {
        var value = written.Unconverted();
        return value switch
        {
            _ when value.IsNewObject() => true,
            ILocalReferenceOperation or IVariableDeclaratorOperation =>
                depth > 0 && context.Analyses.Origins.Of(value).SurelyAll(origin => IsNeverNull(origin, depth - 1)),

            // A declaration can lie, so it is trusted only where the null-safe test would bring a new warning.
            _ => !HasRelationalPatterns
                && value.Symbol()?.ValueType()?.NullableAnnotation == NullableAnnotation.NotAnnotated,
        };
    }
}
