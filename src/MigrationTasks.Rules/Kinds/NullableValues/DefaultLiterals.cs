using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

internal static class DefaultLiterals
{
    /// <summary>Writes out a <c>default</c> that would turn into null along with its target.</summary>
    public static void Spell(IOperation value, SourceFile file)
    {
        var written = value.AsWritten();
        if (written is ISwitchExpressionOperation choice)
        {
            foreach (var arm in choice.Arms)
            {
                Spell(arm.Value, file);
            }
        }
        else if (written.Syntax.IsKind(SyntaxKind.DefaultLiteralExpression) && value.Type is { } type)
        {
            var hasLiteral = type.SpecialType == SpecialType.System_Boolean || TypeFacts.IsNumber(type);
            file.Change(written.Syntax, "Its target is nullable now, so this default would be null.").HarmlessOnOld()
                .Replace(written.Syntax, hasLiteral ? UnsetValue.Text(type) : (Snippet)$"default({type})");
        }
    }

    /// <summary>The same for a target in <c>(a.P, b.P) = (default, 1)</c>.</summary>
    public static void SpellDeconstructed(IOperation target, SourceFile file)
    {
        if (Source(target) is { } value)
        {
            Spell(value, file);
        }

        static IOperation? Source(IOperation part) => part.Parent is ITupleOperation targets
            ? (Source(targets)?.AsWritten() as ITupleOperation)?.Elements[targets.Elements.IndexOf(part)]
            : part.Assignment()?.Value;
    }
}
