using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Shapes;

/// <summary>An adapter rule, compiled against one project's new references.</summary>
/// <param name="Rule">What the recipe says.</param>
/// <param name="Value">The bare placeholder, which has the type that the code has.</param>
/// <param name="To">The type that the library has.</param>
/// <param name="Write">The conversion on the way in.</param>
/// <param name="Read">The conversion on the way out.</param>
/// <param name="ReadOrNull">The same for a value that may be null, if it can be written so.</param>
internal sealed record Adapter(AdapterRule Rule, BoundCode Value, ITypeSymbol To, BoundCode? Write, BoundCode? Read, BoundCode? ReadOrNull)
{
    private const string Placeholder = "value";

    public ITypeSymbol From => Value.Method.Parameters[0].Type;

    /// <summary>The type of what <see cref="Write"/> gives.</summary>
    public ITypeSymbol Written => Write!.Model.GetTypeInfo(Write.Expression()).Type ?? To;

    public bool RepeatsValue => Write!.Expression().DescendantTokens().Count(token => token.ValueText == Placeholder) > 1;

    /// <summary>Whether <see cref="Read"/> only spells out a conversion that C# makes by itself.</summary>
    public bool IsImplicit => Read?.Expression() is CastExpressionSyntax { Expression: IdentifierNameSyntax } && Read.Model.Compilation.ClassifyCommonConversion(To, From).IsImplicit;

    public static ParameterListSyntax ValueOf(string type) => TemplateContext.ParsePlaceholders($"{type} {Placeholder}");

    /// <summary>Null where the project lacks what the rule needs.</summary>
    /// <exception cref="MigrationException">The rule's C# does not compile.</exception>
    public static Adapter? Bind(AdapterRule rule, RuleContext context)
    {
        TemplateContext[] sides = [.. new[] { rule.From, rule.To }.Select(type => new TemplateContext(rule.Usings, [], ValueOf(type).Parameters))];
        if (context.Stage != MigrationStage.All || context.Api.NewAssemblies.Count == 0 || !sides[0].IsPresentIn(context.New))
        {
            return null;
        }

        var bare = new TemplateCode(Placeholder, rule.Location);
        var (from, to, write, read) = (Compile(0, bare)!, Compile(1, bare)!, Compile(0, rule.Write), Compile(1, rule.Read));
        var fault = new[] { from, to, write, read }.Where(code => code?.Error is not null).Select(code => (code!.Code, Cause: code.Error!.GetMessage(null)))
            .Concat(Mistyped(write, to)).Concat(Mistyped(read, from)).FirstOrDefault();
        return fault.Code is null ? new(rule, from, to.Method.Parameters[0].Type, write, read, OrNull())
            : context.Recipe.IgnoresMissingSymbols ? null
            : throw new MigrationException(TemplateCodes.Invalid.At(
                fault.Code.Location, $"Rule '{rule.Id}' does not compile against the new library: {fault.Cause.TrimEnd('.')}. Correct its types, code or 'usings'."));

        // A double in place of an int would compile in most places, and give other results.
        IEnumerable<(TemplateCode Code, string Cause)> Mistyped(BoundCode? code, BoundCode side) =>
            code?.Model.GetTypeInfo(code.Expression()).Type is { } given && side.Method.Parameters[0].Type is var wanted && !context.New.ClassifyCommonConversion(given, wanted).IsImplicit
                ? [(code.Code, $"this gives {given}, not {wanted}")]
                : [];

        BoundCode? OrNull() => read is null || to.Method.Parameters[0].Type.IsValueType || read.Code.Text.Contains('?') ? read
            : read.Code.Text.StartsWith(Placeholder + ".", StringComparison.Ordinal) && Precedence.IsPrimary(read.Code.Text)
                ? Compile(1, new(read.Code.Text.Insert(Placeholder.Length, "?"), read.Code.Location))
                : null;

        BoundCode? Compile(int side, TemplateCode? code) => code is null ? null : sides[side].Compile(code, context.New);
    }

    public bool Covers(IEnumerable<string> names) => Rule.Members.Count == 0 || names.Any(name => Rule.Members.Any(pattern => pattern.Matches(name, ignoreCase: true)));

    /// <summary>An expression of the user's, as what the placeholder stands for.</summary>
    public Match Match(IOperation value) => new(Value, value, new Dictionary<string, Capture> { [Placeholder] = new([value]) }, new Dictionary<string, ITypeSymbol>());
}
