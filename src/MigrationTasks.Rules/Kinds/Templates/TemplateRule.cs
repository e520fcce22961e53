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
    [Description("The old code: a call, a member, a new, an assignment, a cast, an await or an operator. With a final "
        + "semicolon it matches only a whole statement.")]
    public TemplateCode? Before { get; init; }

    [Description("The new code: an expression, or for a statement any number of statements. A null-forgiving ! is "
        + "written only where nullable warnings are on.")]
    public TemplateCode? After { get; init; }

    [Description("Several pairs of 'before' and 'after' that share the placeholders. The first that matches wins.")]
    public IReadOnlyDictionary<TemplateCode, TemplateCode> Table { get; init; } =
        new Dictionary<TemplateCode, TemplateCode>();

    [Description("Whether a member that is being assigned is left alone. Default: false.")]
    public bool OnlyReads { get; init; }

    [Description("Namespaces that 'after' imports. Default: those in 'usings' that the new library still has.")]
    public IReadOnlyList<string>? NewUsings { get; init; }

    [Description("The placeholders whose type is another in 'after', as a C# parameter list.")]
    public string? NewPlaceholders { get; init; }

    [Description("Whether each lambda in 'after' is called once and straight away, so that a placeholder may stand in "
        + "it. Default: false.")]
    public bool LambdasRunAtOnce { get; init; }

    [Description("Whether 'after' means the same on the old library, so that the prepare stage writes it. Default: "
        + "whether it compiles there.")]
    public bool? HarmlessOnOld { get; init; }

    public IEnumerable<(TemplateCode Before, TemplateCode After)> Pairs =>
        Before is null ? Table.Select(pair => (pair.Key, pair.Value)) : [(Before, After!)];

    public TemplateContext NewContext => field ??= Context with
    {
        Usings = NewUsings ?? Usings,
        Placeholders = [.. Context.Placeholders.Select(WithNewType)],
    };

    public override void Validate()
    {
        base.Validate();
        ValidatePlaceholders(NewPlaceholders);
        ValidateUsings(NewUsings ?? []);

        var isOnePair = Before is not null && After is not null && Table.Count == 0;
        var isTable = Before is null && After is null && Table.Count > 0;
        if (!isOnePair && !isTable)
        {
            throw Invalid("A template takes either 'before' and 'after', or 'table'.");
        }

        foreach (var (before, after) in Pairs)
        {
            ValidatePair(before, after);
        }
    }

    public override void Bind(RuleScope scope)
    {
        if (!AppliesTo(scope))
        {
            return;
        }

        var firstMatches = new ConditionalWeakTable<IOperation, TemplateCode>();
        foreach (var (before, after) in Pairs)
        {
            var compilesOnOld = new Lazy<bool>(() => CompilesIn(scope.Old, after));
            var replacement = Defer(scope, () => CompileAfter(scope, after));
            OnMatch(scope, before, (match, file) =>
            {
                if (OnlyReads && !Access.Read.Admits(match.Operation))
                {
                    return;
                }

                if (IsOnlyNamed(match.Operation, scope) || !Holds(scope.Context) || replacement.Value is not { } bound)
                {
                    return;
                }

                var isFirst = firstMatches.GetValue(match.Operation, _ => before) == before;
                if (isFirst)
                {
                    new Replacement(bound, match, file).Apply(LambdasRunAtOnce, IsHarmlessOnOld);
                }
            });

            bool IsHarmlessOnOld() => HarmlessOnOld ?? compilesOnOld.Value;
        }
    }

    private ParameterSyntax WithNewType(ParameterSyntax placeholder)
    {
        var retyped = TemplateContext.ParsePlaceholders(NewPlaceholders).Parameters;
        return retyped.FirstOrDefault(other => other.Identifier.Text == placeholder.Identifier.Text) ?? placeholder;
    }

    private void ValidatePair(TemplateCode before, TemplateCode after)
    {
        ValidatePattern(before);
        if (before.IsStatement != after.IsStatement)
        {
            throw Invalid(
                $"Of '{before}' and '{after}', only one is a statement. End both with a semicolon, or neither.");
        }

        if (PlaceholdersIn(after).Except(PlaceholdersIn(before)).FirstOrDefault() is { } unknown)
        {
            throw Invalid($"'{after}' uses the placeholder '{unknown}', which '{before}' lacks. Use it in both.");
        }
    }

    private IEnumerable<string> PlaceholdersIn(TemplateCode code) => code.Syntax.DescendantNodesAndSelf()
        .OfType<IdentifierNameSyntax>()
        .Where(CanBeAVariable)
        .Select(name => name.Identifier.Text)
        .Intersect(Context.Placeholders.Select(placeholder => placeholder.Identifier.Text));

    private static bool CanBeAVariable(IdentifierNameSyntax name) =>
        name.Parent is not NameColonSyntax && (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    /// <summary>A mock's set-up or a <c>nameof</c> needs the member itself, not code that does the same.</summary>
    private static bool IsOnlyNamed(IOperation operation, RuleScope scope) =>
        operation.Ancestors().OfType<INameOfOperation>().Any()
        || (operation is IInvocationOperation && scope.Context.MockSetUps.Contains(operation));

    private bool CompilesIn(Compilation project, TemplateCode after) =>
        NewContext.IsPresentIn(project) && NewContext.Compile(after, project).Errors.Count == 0;

    private BoundCode? CompileAfter(RuleScope scope, TemplateCode after)
    {
        var usings = NewUsings ?? [.. Usings.Where(name => TemplateContext.HasNamespace(scope.New, name))];
        var context = NewContext with { Usings = usings };
        if (!context.IsPresentIn(scope.New))
        {
            return null;
        }

        var bound = context.Compile(after, scope.New);

        // Before the packages move, the new library may not be at hand.
        var hasNewLibrary = scope.Stage == MigrationStage.All && scope.Old != scope.New;
        var compiles = hasNewLibrary ? Accepts(scope, after, bound.ErrorInCode, "new") : bound.ErrorInCode is null;
        return compiles ? bound : null;
    }
}
