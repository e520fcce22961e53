using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>One use of a member or variable whose type goes from <c>T</c> to <c>T?</c>.</summary>
internal sealed record WidenedValue(IOperation Use, ISymbol Symbol, WidenedApi Api, SourceFile File)
{
    /// <summary>Whether it is nullable in type only.</summary>
    public bool IsAlwaysSet { get; init; }

    public bool IsSet => IsAlwaysSet || SetValues.IsSetBefore(Use, File.Model) || SetValues.IsTestedBefore(Use, File.Model);

    public Change Change(SyntaxNode? site = null) => File.Change(site ?? Use.Syntax, $"{Symbol.Name} is nullable now, and null where it was {UnsetValue.Text(Use.Type!)}.");

    public void Report(string advice) =>
        File.Report(ValueCodes.NoSafeRewrite, Use.Syntax, $"{Symbol.Name} is now null where it was {UnsetValue.Text(Use.Type!)}. {advice}");

    /// <summary>Treats each use of a local or parameter that becomes nullable along with the library.</summary>
    public static void KeepMeaningOf(ISymbol variable, WidenedApi api, SourceFile file, bool isAlwaysSet)
    {
        foreach (var use in Variables.References(variable, file.Model))
        {
            new WidenedValue(use, variable, api, file) { IsAlwaysSet = isAlwaysSet }.KeepMeaning();
        }
    }

    public void KeepMeaning()
    {
        if (Use.Ancestors().Any(outer => outer is INameOfOperation))
        {
            if (Use.Parent is not INameOfOperation)
            {
                Change().Append((ExpressionSyntax)Use.Syntax, ".Value");
            }
        }
        else if (Use.Assignment() is ISimpleAssignmentOperation assignment)
        {
            DefaultLiterals.Spell(assignment.Value, File);
            ResultOf(assignment).Read();
        }
        else if (Use.Assignment() is not null || Use.Parent is IIncrementOrDecrementOperation)
        {
            ValueUpdates.Expand(this);
        }
        else if (Use.Parent is IPropertySubpatternOperation subpattern)
        {
            PropertyPatterns.KeepMeaning(this, subpattern);
        }
        else if (Assignments.IsDeconstructedInto(Use))
        {
            DefaultLiterals.SpellDeconstructed(Use, File);
        }
        else
        {
            Read();
        }
    }

    /// <summary>The value of an assignment to it, which has its type too.</summary>
    public WidenedValue ResultOf(IOperation assignment) => this with { Use = assignment, IsAlwaysSet = true };

    public void Read()
    {
        if (Use.Syntax is not ExpressionSyntax syntax || ValueUses.TakesNullAsDefault(Use) || (ValueUses.TakesNullable(Use, Api) && IsSet))
        {
            return;
        }

        if (ValueUses.IsNullCheck(Use))
        {
            File.Report(ValueCodes.LiveNullCheck, syntax, $"{Symbol.Name} was never null, and now is when unset. Check the branch that never ran.");
        }
        else if (ValueUses.IsMemberSelector(Use))
        {
            File.Report(ValueCodes.MemberSelector, syntax, $"{Symbol.Name} is nullable now. If this expression is evaluated and does not only name the member, add GetValueOrDefault().");
        }
        else if (FlagConditions.For(Use) is var (replaced, comparison))
        {
            Change().HarmlessOnOld().ReplaceExpression(replaced, $"{syntax} {comparison} true");
        }
        else
        {
            Change().Unwrap(syntax).KeepInferredName(syntax, File.Model);
        }
    }
}
