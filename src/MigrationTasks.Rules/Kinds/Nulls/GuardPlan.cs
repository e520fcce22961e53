using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>Writes the guards of one body. Where several uses of a member follow one another, one statement serves them all.</summary>
internal sealed class GuardPlan(NullContext context, SourceFile file)
{
    /// <summary>A variable changes every use, so it takes more of them to be worth it.</summary>
    private const int UsesWorthAVariable = 3;

    private readonly HashSet<IOperation> served = [];

    public void Write(OpenUses uses)
    {
        foreach (var check in uses.LiveChecks)
        {
            file.Report(CollectionCodes.LiveNullCheck, check.Syntax,
                $"{check.Symbol()!.Name} used to be empty and is now null instead, so this null check takes a branch that never ran. Check that branch.");
        }

        var guards = uses.Guards.ToList();
        var seesNull = uses.Unguarded.Select(AccessPath.Of).ToList();
        foreach (var guard in guards.Where(guard => !served.Contains(guard.Reference)))
        {
            if (seesNull.Contains(AccessPath.Of(guard.Reference)) || !Share(guard, guards))
            {
                new GuardWriter(guard, file).Write();
            }
        }
    }

    private bool Share(Guard first, List<Guard> all)
    {
        if (first.Reference is not IPropertyReferenceOperation member || AccessPath.Of(member) is not { Start.Symbol: ILocalSymbol or IParameterSymbol } path
            || GuardWriter.StatementFor(member) is not { Parent: IBlockOperation or ISwitchCaseOperation } statement)
        {
            return false;
        }

        var reach = statement.Parent.ChildOperations.SkipWhile(other => other != statement)
            .TakeWhile(other => other is not ILabeledOperation && !other.Descendants().Any(part => part.IsWritten() && AccessPath.Of(part) is { } place && path.DependsOn(place)))
            .Where(other => other is not ILocalFunctionOperation).SelectMany(other => other.Descendants()).ToList();
        var references = reach.Where(other => other is IPropertyReferenceOperation && AccessPath.Of(other) == path).ToList();
        var guards = all.FindAll(guard => references.Contains(guard.Reference));
        if (guards.Count > 1 && context.MayStore(member.Property))
        {
            var writer = new GuardWriter(first, file);
            guards.ForEach(guard => new GuardWriter(guard, file).Change().InsertBefore((StatementSyntax)statement.Syntax, writer.Creation));
        }
        else if (guards.Count >= UsesWorthAVariable && !guards.Exists(guard => guard.Attaches) && references.TrueForAll(Repeatability.IsRepeatable) && !reach.Exists(other => MayChange(other, path)))
        {
            Declare(first, (StatementSyntax)statement.Syntax, references);
        }
        else
        {
            return false;
        }

        served.UnionWith(references);
        return true;
    }

    /// <summary>A call that gets the owner may set the member behind the variable's back.</summary>
    private static bool MayChange(IOperation operation, AccessPath member) => operation.Symbol() is not null && AccessPath.Of(operation) is { } path
        && path != member && member.DependsOn(path) && operation.Type?.IsValueType == false && operation.MemberUse() is not IPropertyReferenceOperation;

    private void Declare(Guard first, StatementSyntax statement, List<IOperation> references)
    {
        var name = file.Names.Variable(first.Reference.Symbol()!, first.Reference.Syntax);
        var writer = new GuardWriter(first, file);
        var change = writer.Change().InsertBefore(statement, $"var {name} = {first.Reference.Syntax.ToString()} ?? {writer.NewValue};");
        foreach (var reference in references)
        {
            change.Replace(reference.Syntax, name).KeepInferredName((ExpressionSyntax)reference.Syntax, file.Model);
        }
    }
}
