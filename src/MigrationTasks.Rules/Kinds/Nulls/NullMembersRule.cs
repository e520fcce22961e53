using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

[RuleKind("becomes-null")]
[Description("For properties that held an empty collection or a blank object and now hold null: guards the reads, "
    + "and creates what the code fills.")]
internal sealed class NullMembersRule : MemberRule
{
    [Description("The name of a bool property beside a member that tells whether the member is set; * stands for the "
        + "member's name.")]
    public Wildcard? Flag { get; init; }

    public override bool AppliesAfterMigration => true;

    public override void Publish(FactPublisher facts) =>
        facts.Describe(project => new NulledMembers(new(this, project.Api), new(() => SwitchIn(project)), Flag));

    public override void Bind(RuleScope scope)
    {
        var names = new HashSet<string>(scope.Api.OldAssemblies.SelectMany(NamesIn));
        if (names.Count == 0)
        {
            return;
        }

        var nulled = scope.OwnFact<NulledMembers>()!;
        var context = new Lazy<NullContext>(() => new(this, nulled, scope.Context));
        scope.OnNode<CompilationUnitSyntax>((unit, file) =>
        {
            // Only a body that has one of the names in it is bound.
            var uses = unit.DescendantNodes()
                .OfType<IdentifierNameSyntax>()
                .Where(name => names.Contains(name.Identifier.ValueText))
                .Where(name => nulled.Members.Contains(file.Model.GetSymbolInfo(name).Symbol));
            foreach (var body in uses.Select(name => BodyOf(name, file.Model)).OfType<IOperation>().Distinct())
            {
                Migrate(body, context.Value, file);
            }
        });
    }

    private static IOperation? BodyOf(SyntaxNode name, SemanticModel model) =>
        name.AncestorsAndSelf().Select(node => model.GetOperation(node)).OfType<IOperation>().FirstOrDefault()?.Root();

    private void Migrate(IOperation body, NullContext context, SourceFile file)
    {
        if (context.Switch != SwitchState.On)
        {
            var uses = new NullFlow(context, body).Run();
            new GuardPlan(context, file).Write(uses);
        }
        else if (file.Scope.Stage != MigrationStage.Migrated)
        {
            var message = $"The code sets {Unless} to true, so no null guards were added. "
                + "Every program that runs this code must set it first. "
                + "The check on every build sees one project at a time: "
                + "add MIG4101 to NoWarn in those that rely on another to set it.";
            file.Note(CollectionCodes.SwitchedOn, message);
        }
    }
}
