using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Finds the statements that only go on to set up the same variable, and so can join its chain.</summary>
internal sealed class FollowingSetups(SettingReader reader, Analyses analyses)
{
    /// <summary>The making of an object, and the statements that set up the variable that it is stored in.</summary>
    public IReadOnlyList<Setup> StartingWith(IObjectCreationOperation creation)
    {
        var first = reader.From(creation);
        return [first, .. AfterStoring(first.Whole)];
    }

    /// <summary>Those straight after a statement.</summary>
    public IEnumerable<Setup> After(IOperation statement, ISymbol? variable)
    {
        if (variable is null || statement.Parent is not (IBlockOperation or ISwitchCaseOperation))
        {
            yield break;
        }

        foreach (var next in statement.LaterSiblings())
        {
            if (SetupIn(next) is not { } setup || !CanJoin(setup, variable))
            {
                yield break;
            }

            yield return setup;
        }
    }

    private static bool IsFieldOfAnotherObject(IOperation target) =>
        target is IFieldReferenceOperation { Instance: not (null or IInstanceReferenceOperation) };

    private IEnumerable<Setup> AfterStoring(IOperation value)
    {
        if (value.Syntax.Parent is not (EqualsValueClauseSyntax or AssignmentExpressionSyntax))
        {
            return [];
        }

        return value.Consumer() switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } =>
                AfterDeclaring(declarator),
            ISimpleAssignmentOperation { Parent: IExpressionStatementOperation statement, Target: var target }
                when !IsFieldOfAnotherObject(target) => After(statement, target.Variable()),
            _ => [],
        };
    }

    private IEnumerable<Setup> AfterDeclaring(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Parent is not IVariableDeclarationOperation { Declarators: [_], Parent: { } group })
        {
            return [];
        }

        return After(group.Parent as IUsingDeclarationOperation ?? group, declarator.Symbol);
    }

    private Setup? SetupIn(IOperation statement) =>
        statement is IExpressionStatementOperation { Syntax.ContainsDirectives: false } action
            ? reader.Change(action.Operation)
            : null;

    private bool CanJoin(Setup setup, ISymbol variable) => variable.Is(setup.Target.Variable())
        && !IsFieldOfAnotherObject(setup.Target)
        && setup.Settings.All(setting => setting.Kind != SettingKind.Other)
        && !setup.Settings.SelectMany(setting => setting.Values).Any(value => MaySee(value, variable));

    /// <summary>Whether the value could tell that the statements before it have not yet run.</summary>
    private bool MaySee(IOperation value, ISymbol variable)
    {
        if (value.DescendantsAndSelf().Any(part => variable.Is(part.Variable())))
        {
            return true;
        }

        return value.HasEffects()
            && (variable is not ILocalSymbol local || new LocalUses(local, value, analyses).IsVisibleDuring(value));
    }
}
