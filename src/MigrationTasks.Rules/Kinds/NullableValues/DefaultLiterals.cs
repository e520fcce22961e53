using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Writes what the old library gave for an unset value: <c>default(T)</c>.</summary>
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
            var hasLiteral = type.SpecialType == SpecialType.System_Boolean || type.IsNumber();
            file.Change(written.Syntax, "Its target is nullable now, so this default would be null.")
                .HarmlessOnOld()
                .Replace(written.Syntax, hasLiteral ? type.DefaultText() : (Snippet)$"default({type})");
        }
    }

    /// <summary>The same for a target in <c>(a.P, b.P) = (default, 1)</c>.</summary>
    public static void SpellDeconstructed(IOperation target, SourceFile file)
    {
        if (ValueFor(target) is { } value)
        {
            Spell(value, file);
        }
    }

    private static IOperation? ValueFor(IOperation target)
    {
        if (target.Parent is not ITupleOperation targets)
        {
            return target.Assignment()?.Value;
        }

        var values = ValueFor(targets)?.AsWritten() as ITupleOperation;
        return values?.Elements[targets.Elements.IndexOf(target)];
    }
}
