using System.ComponentModel;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Templates;

[RuleKind("template")]
[Description("Replaces code that means the same as 'before' with 'after'. Both are C# with typed placeholders.")]
internal sealed class TemplateRule : PatternRule
{
    [Description("The old code: a call, a member, a new, an assignment, a cast, an await or an operator. With a final semicolon it matches only a whole statement.")]
    public TemplateCode? Before { get; init; }

    [Description("The new code: an expression, or for a statement any number of statements. A null-forgiving ! is written only where nullable warnings are on.")]
    public TemplateCode? After { get; init; }

    [Description("Several pairs of 'before' and 'after' that share the placeholders. The first that matches wins.")]
    public IReadOnlyDictionary<TemplateCode, TemplateCode> Table { get; init; } = new Dictionary<TemplateCode, TemplateCode>();

    [Description("Namespaces that 'after' imports. Default: those in 'usings' that the new library still has.")]
    public IReadOnlyList<string>? NewUsings { get; init; }

    [Description("The placeholders whose type is another in 'after', as a C# parameter list.")]
    public string? NewPlaceholders { get; init; }

    [Description("Whether each lambda in 'after' is called once and straight away, so that a placeholder may stand in it. Default: false.")]
    public bool LambdasRunAtOnce { get; init; }

    [Description("Whether 'after' means the same on the old library, so that the prepare stage writes it. Default: whether it compiles there.")]
    public bool? HarmlessOnOld { get; init; }

    public IEnumerable<(TemplateCode Before, TemplateCode After)> Pairs => Before is null ? Table.Select(pair => (pair.Key, pair.Value)) : [(Before, After!)];

    public TemplateContext NewContext => field ??= Context with
    {
        Usings = NewUsings ?? Usings,
        Placeholders = [.. Context.Placeholders.Select(old =>
            TemplateContext.ParsePlaceholders(NewPlaceholders).Parameters.FirstOrDefault(other => other.Identifier.Text == old.Identifier.Text) ?? old)],
    };

    public override void Validate()
    {
        base.Validate();
        ValidatePlaceholders(NewPlaceholders);
        ValidateUsings(NewUsings ?? []);
        if (Before is null != After is null || Before is null == (Table.Count == 0))
        {
            throw Invalid("A template takes either 'before' and 'after', or 'table'.");
        }

        foreach (var (before, after) in Pairs)
        {
            ValidatePattern(before);
            if (before.IsStatement != after.IsStatement)
            {
                throw Invalid($"Of '{before}' and '{after}', only one is a statement. End both with a semicolon, or neither.");
            }

            if (PlaceholdersIn(after).Except(PlaceholdersIn(before)).FirstOrDefault() is { } unknown)
            {
                throw Invalid($"'{after}' uses the placeholder '{unknown}', which '{before}' lacks. Use it in both.");
            }
        }
    }

    public override void Bind(RuleScope scope)
    {
        var taken = new ConditionalWeakTable<IOperation, TemplateCode>();
        foreach (var (before, after) in Pairs.Where(_ => AppliesTo(scope)))
        {
            var onOld = new Lazy<bool>(() => NewContext.IsPresentIn(scope.Old) && NewContext.Compile(after, scope.Old).Errors.Count == 0);
            var replacement = Defer(scope, () => CompileAfter(scope, after));
            OnMatch(scope, before, (match, file) =>
            {
                if (!IsOnlyNamed(match.Operation, scope) && Holds(scope.Context) && replacement.Value is { } bound && taken.GetValue(match.Operation, _ => before) == before)
                {
                    new Replacement(bound, match, file).Apply(LambdasRunAtOnce, () => HarmlessOnOld ?? onOld.Value);
                }
            });
        }
    }

    /// <summary>A mock's set-up or a <c>nameof</c> needs the member itself, not code that does the same.</summary>
    private static bool IsOnlyNamed(IOperation operation, RuleScope scope) =>
        operation.Ancestors().OfType<INameOfOperation>().Any() || (operation is IInvocationOperation && scope.Context.MockSetUps.Contains(operation));

    private BoundCode? CompileAfter(RuleScope scope, TemplateCode after)
    {
        var context = NewUsings is null ? NewContext with { Usings = [.. Usings.Where(name => TemplateContext.HasNamespace(scope.New, name))] } : NewContext;
        if (!context.IsPresentIn(scope.New))
        {
            return null;
        }

        // Before the packages move, the new library may not be at hand.
        var bound = context.Compile(after, scope.New);
        return (scope.Stage == MigrationStage.All && scope.Old != scope.New ? Accepts(scope, after, bound.ErrorInCode, "new") : bound.ErrorInCode is null) ? bound : null;
    }

    private IEnumerable<string> PlaceholdersIn(TemplateCode code) => code.Syntax.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        .Where(name => name.Parent is not NameColonSyntax && (name.Parent as MemberAccessExpressionSyntax)?.Name != name)
        .Select(name => name.Identifier.Text).Intersect(Context.Placeholders.Select(placeholder => placeholder.Identifier.Text));
}
