using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Conversions;
using MigrationTasks.Rules.Syntax;
using Capture = MigrationTasks.Rules.Patterns.Capture;
using Match = MigrationTasks.Rules.Patterns.Match;

namespace MigrationTasks.Rules.Patterns;

/// <summary>An adapter rule, compiled against one project's new references.</summary>
/// <param name="Rule">What the recipe says.</param>
/// <param name="Value">The bare placeholder, which has the type that the code has.</param>
/// <param name="To">The type that the library has.</param>
/// <param name="Write">The conversion on the way in.</param>
/// <param name="Read">The conversion on the way out.</param>
internal sealed record Adapter(AdapterRule Rule, BoundCode Value, ITypeSymbol To, BoundCode? Write, BoundCode? Read)
{
    private const string Placeholder = "value";

    private static readonly Regex Chain = new($@"^(\((?<cast>[\w.]+)\))?(?<chain>{Placeholder}\..*)$");

    /// <summary><see cref="Read"/> for a value that may be null, if it can be written so.</summary>
    public BoundCode? ReadOrNull { get; private init; } = Read;

    /// <summary><see cref="Read"/> without a <c>?.</c> at its start.</summary>
    public BoundCode? ReadNonNull { get; private init; } = Read;

    /// <summary>The same between the nullable forms of two value types, for reading, if it can be written with <c>?.</c>.</summary>
    public Adapter? Lifted { get; private init; }

    public ITypeSymbol From => TypeOf(Value);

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
        if (context.Stage != MigrationStage.All || context.Api.NewAssemblies.Count == 0 || !new TemplateContext(rule.Usings, [], []).IsPresentIn(context.New))
        {
            return null;
        }

        var bare = new TemplateCode(Placeholder, rule.Location);
        var (from, to, write, read) = (Compile(rule.From, bare)!, Compile(rule.To, bare)!, Compile(rule.From, rule.Write), Compile(rule.To, rule.Read));
        if ((Fault(from, from) ?? Fault(to, to) ?? Fault(write, to) ?? Fault(read, from)) is { } fault)
        {
            return context.Recipe.IgnoresMissingSymbols ? null : throw new MigrationException(fault);
        }

        var adapter = new Adapter(rule, from, TypeOf(to), write, read);
        return rule.Read?.Text is not { } text ? adapter
            : text.StartsWith(Placeholder + "?.", StringComparison.Ordinal) ? adapter with { ReadNonNull = Variant(rule.To, text.Remove(Placeholder.Length, 1)) ?? read }
            : text.Contains('?') ? adapter
            : adapter.To.IsReferenceType ? adapter with { ReadOrNull = Variant(rule.To, PassingNull(text)) }
            : adapter.From.IsValueType && Variant(rule.To + "?", PassingNull(text)) is { } lifted
                ? adapter with { Lifted = new(rule, Compile(rule.From + "?", bare)!, TypeOf(lifted), null, lifted) }
                : adapter;

        BoundCode? Compile(string type, TemplateCode? code) => code is null ? null : new TemplateContext(rule.Usings, [], ValueOf(type).Parameters).Compile(code, context.New);

        BoundCode? Variant(string type, string? code) => code is not null && Compile(type, new(code, rule.Read.Location)) is { Error: null } bound ? bound : null;

        // A double in place of an int would compile in most places, and give other results.
        Finding? Fault(BoundCode? code, BoundCode side) => (code?.Error?.GetMessage(null)
            ?? (code?.Model.GetTypeInfo(code.Expression()).Type is { } given && !context.New.ClassifyCommonConversion(given, TypeOf(side)).IsImplicit ? $"this gives {given}, not {TypeOf(side)}" : null))
            is { } cause
                ? TemplateCodes.Invalid.At(code!.Code.Location, $"Rule '{rule.Id}' does not compile against the new library: {cause.TrimEnd('.')}. Correct its types, code or 'usings'.")
                : null;
    }

    public bool Covers(IEnumerable<string> names) => Rule.Members.Count == 0 || names.Any(name => Rule.Members.Any(pattern => pattern.Matches(name, ignoreCase: true)));

    /// <summary>An expression of the user's, as what the placeholder stands for.</summary>
    public Match Match(IOperation value) => new(Value, value, new Dictionary<string, Capture> { [Placeholder] = new([value]) }, new Dictionary<string, ITypeSymbol>());

    private static ITypeSymbol TypeOf(BoundCode code) => code.Method.Parameters[0].Type;

    /// <summary>Makes <c>(int?)value?.Total</c> of <c>(int)value.Total</c>. Null for anything but such a chain, with or without a cast.</summary>
    private static string? PassingNull(string code) => Chain.Match(code) is { Success: true, Groups: var parts } && Precedence.IsPrimary(parts["chain"].Value)
        ? (parts["cast"].Success ? $"({parts["cast"]}?)" : "") + parts["chain"].Value.Insert(Placeholder.Length, "?")
        : null;
}
