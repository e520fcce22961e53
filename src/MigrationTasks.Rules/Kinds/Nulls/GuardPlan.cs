using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>Writes the guards of one body. Where uses of a member follow one another, one statement serves.</summary>
internal sealed class GuardPlan(NullContext context, SourceFile file)
{
    /// <summary>A variable changes every use, so it takes more of them to be worth it.</summary>
    private const int UsesWorthAVariable = 3;

    private readonly HashSet<IOperation> served = [];

    public void Write(NullableUses uses)
    {
        foreach (var check in uses.LiveChecks)
        {
            var message = $"{check.Symbol()!.Name} used to be empty and is now null instead, "
                + "so this null check takes a branch that never ran. Check that branch.";
            file.Report(CollectionCodes.LiveNullCheck, check.Syntax, message);
        }

        var guards = uses.Guards.ToList();
        var mustStayNull = uses.ThatSeeNull.Select(AccessPath.Of).ToList();
        foreach (var guard in guards.Where(guard => !served.Contains(guard.Reference)))
        {
            if (mustStayNull.Contains(AccessPath.Of(guard.Reference)) || !TryShare(guard, guards))
            {
                new GuardWriter(guard, file).Write();
            }
        }
    }

    /// <summary>The code from a statement on, for as long as the path surely names the same place.</summary>
    private static List<IOperation> ReachOf(IOperation first, AccessPath member)
    {
        var statements = first.LaterSiblings().Prepend(first)
            .TakeWhile(statement => statement is not ILabeledOperation && !Overwrites(statement, member))
            .Where(statement => statement is not ILocalFunctionOperation);
        return [.. statements.SelectMany(statement => statement.Descendants())];
    }

    private static bool Overwrites(IOperation statement, AccessPath member) => statement.Descendants()
        .Any(target => target.IsWritten() && AccessPath.Of(target) is { } place && member.DependsOn(place));

    /// <summary>A call that gets the owner may set the member behind the variable's back.</summary>
    private static bool HandsOwnerOn(IOperation use, AccessPath member)
    {
        if (use.Symbol() is null || AccessPath.Of(use) is not { } place)
        {
            return false;
        }

        var isOwner = place != member && member.DependsOn(place) && use.Type?.IsValueType == false;
        return isOwner && use.MemberUse() is not IPropertyReferenceOperation;
    }

    /// <summary>Writes one statement for this guard and those that follow it, if that is safe and worth it.</summary>
    private bool TryShare(Guard first, List<Guard> all)
    {
        if (first.Reference is not IPropertyReferenceOperation member
            || !new GuardWriter(first, file).CanCreate
            || AccessPath.Of(member) is not { StartsAtVariable: true } path
            || GuardWriter.StatementToPrecede(member) is not { } target
            || member.Statement() is not { Parent: IBlockOperation or ISwitchCaseOperation } statement)
        {
            return false;
        }

        var reach = ReachOf(statement, path);
        var references = reach.FindAll(use => use is IPropertyReferenceOperation && AccessPath.Of(use) == path);
        var guards = all.FindAll(guard => references.Contains(guard.Reference));
        if (guards.Count > 1 && context.MayStore(member.Property))
        {
            StoreBefore(target, first, guards);
            served.UnionWith(references);
            return true;
        }

        var suitsAVariable = guards.Count >= UsesWorthAVariable
            && !guards.Exists(guard => guard.Stores)
            && references.TrueForAll(Repeatability.IsRepeatable)
            && !reach.Exists(use => HandsOwnerOn(use, path));
        if (suitsAVariable)
        {
            DeclareBefore(target, first, references);
            served.UnionWith(references);
        }

        return suitsAVariable;
    }

    /// <summary>Each use asks for the same statement, and equal edits are made once.</summary>
    private void StoreBefore(StatementSyntax target, Guard first, List<Guard> guards)
    {
        var creation = new GuardWriter(first, file).Creation;
        foreach (var guard in guards)
        {
            new GuardWriter(guard, file).StartChange().InsertBefore(target, creation);
        }
    }

    private void DeclareBefore(StatementSyntax target, Guard first, List<IOperation> references)
    {
        var member = first.Reference;
        var name = file.Names.Variable(member.Symbol()!, member.Syntax);
        var writer = new GuardWriter(first, file);
        var change = writer.StartChange().Declare(name, $"{member.Syntax.ToString()} ?? {writer.NewValue}", target);
        foreach (var reference in references)
        {
            change.Replace(reference.Syntax, name).KeepInferredName((ExpressionSyntax)reference.Syntax, file.Model);
        }
    }
}
