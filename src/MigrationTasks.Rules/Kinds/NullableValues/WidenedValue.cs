using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>One use of a member or variable whose type goes from <c>T</c> to <c>T?</c>.</summary>
internal sealed record WidenedValue(IOperation Use, ISymbol Symbol, WidenedApi Api, SourceFile File)
{
    /// <summary>Whether it is nullable in type only.</summary>
    public bool IsAlwaysSet { get; init; }

    public bool IsSet =>
        IsAlwaysSet || SetValues.IsSetBefore(Use, File.Analyses) || SetValues.IsTestedBefore(Use, File.Analyses);

    private string OldDefault => Use.Type!.DefaultText();

    /// <summary>Treats each use of a local or parameter that becomes nullable along with the library.</summary>
    public static void KeepMeaningOf(ISymbol variable, WidenedApi api, SourceFile file, bool isAlwaysSet)
    {
        var uses = file.Analyses.References.To(variable).Values;
        foreach (var use in uses.Where(use => use.Syntax.SyntaxTree == file.Model.SyntaxTree))
        {
            new WidenedValue(use, variable, api, file) { IsAlwaysSet = isAlwaysSet }.KeepMeaning();
        }
    }

    public Change Change() =>
        File.Change(Use.Syntax, $"{Symbol.Name} is nullable now, and null where it was {OldDefault}.");

    public void Report(string advice) =>
        Report(ValueCodes.NoSafeRewrite, $"is now null where it was {OldDefault}. {advice}");

    public void KeepMeaning()
    {
        if (Use.Ancestors().Any(outer => outer is INameOfOperation))
        {
            KeepPathInNameOf();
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
        else if (Use.IsDeconstructedInto())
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
        if (Use.Syntax is not ExpressionSyntax syntax || MeansTheSame())
        {
            return;
        }

        if (ValueUses.IsNullCheck(Use))
        {
            Report(ValueCodes.LiveNullCheck, "was never null, and now is when unset. Check the branch that never ran.");
        }
        else if (ValueUses.IsMemberSelector(Use))
        {
            const string advice =
                "If this expression is evaluated and does not only name the member, add GetValueOrDefault().";
            Report(ValueCodes.MemberSelector, $"is nullable now. {advice}");
        }
        else if (FlagCondition.For(Use) is { } condition)
        {
            Change().HarmlessOnOld().ReplaceExpression(condition.Replaced, $"{syntax} {condition.Operator} true");
        }
        else
        {
            Change().Unwrap(syntax).KeepInferredName(syntax, File.Model);
        }
    }

    private bool MeansTheSame() => ValueUses.TakesNullAsDefault(Use) || (ValueUses.TakesNullable(Use, Api) && IsSet);

    /// <summary><c>nameof(x.Modified.Year)</c> allows no call, and evaluates nothing.</summary>
    private void KeepPathInNameOf()
    {
        if (Use.Parent is not INameOfOperation)
        {
            Change().Append((ExpressionSyntax)Use.Syntax, ".Value");
        }
    }

    private void Report(DiagnosticCode code, string afterName) =>
        File.Report(code, Use.Syntax, $"{Symbol.Name} {afterName}");
}
