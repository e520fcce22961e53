using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Patterns;

using System.Text.RegularExpressions;

/// <summary>Compiles an adapter's C# for one project, and derives the forms that deal with null.</summary>
internal sealed class AdapterCompiler(AdapterDefinition definition, RuleContext context)
{
    private const string Placeholder = AdapterDefinition.Placeholder;

    private static readonly Regex Chain = new($@"^(\((?<cast>[\w.]+)\))?(?<chain>{Placeholder}\..*)$");

    /// <summary>Null where the project lacks what the adapter needs.</summary>
    /// <exception cref="MigrationException">The adapter's C# does not compile.</exception>
    public Adapter? Compile()
    {
        var leavesTheLibrary = context.Stage == MigrationStage.All && context.Api.NewAssemblies.Count > 0;
        if (!leavesTheLibrary || !new TemplateContext(definition.Usings, [], []).IsPresentIn(context.New))
        {
            return null;
        }

        var from = BareValue(definition.From);
        var to = BareValue(definition.To);
        var write = definition.Write is null ? null : Bind(definition.From, definition.Write);
        var read = definition.Read is null ? null : Bind(definition.To, definition.Read);
        if ((Fault(from, from) ?? Fault(to, to) ?? Fault(write, to) ?? Fault(read, from)) is { } fault)
        {
            return context.Recipe.IgnoresMissingSymbols ? null : throw new MigrationException(fault);
        }

        var adapter = new Adapter(definition, from, TypeOfValue(to), write, read);
        return definition.Read is null ? adapter : WithNullHandling(adapter, definition.Read.Text);
    }

    private static ITypeSymbol TypeOfValue(BoundCode code) => code.Method.Parameters[0].Type;

    /// <summary>
    /// Makes <c>(int?)value?.Total</c> of <c>(int)value.Total</c>. Null for anything but such a chain, with or without
    /// a cast.
    /// </summary>
    private static string? PassingNull(string code)
    {
        var match = Chain.Match(code);
        var chain = match.Groups["chain"].Value;
        if (!match.Success || !Precedence.IsPrimary(chain))
        {
            return null;
        }

        var cast = match.Groups["cast"];
        return (cast.Success ? $"({cast}?)" : "") + chain.Insert(Placeholder.Length, "?");
    }

    private Adapter WithNullHandling(Adapter adapter, string read)
    {
        if (read.StartsWith(Placeholder + "?.", StringComparison.Ordinal))
        {
            var withoutQuestionMark = read.Remove(Placeholder.Length, 1);
            return adapter with { ReadNonNull = TryRead(definition.To, withoutQuestionMark) ?? adapter.Read };
        }

        if (read.Contains('?'))
        {
            // The recipe handles null in its own way.
            return adapter;
        }

        var nullSafe = PassingNull(read);
        if (adapter.To.IsReferenceType)
        {
            return adapter with { ReadOrNull = TryRead(definition.To, nullSafe) };
        }

        if (adapter.From.IsValueType && TryRead(definition.To + "?", nullSafe) is { } lifted)
        {
            var value = BareValue(definition.From + "?");
            return adapter with { Lifted = new(definition, value, TypeOfValue(lifted), Write: null, lifted) };
        }

        return adapter;
    }

    private BoundCode BareValue(string type) => Bind(type, new(Placeholder, definition.Rule.Location));

    /// <summary>Null unless this form of the read exists and compiles.</summary>
    private BoundCode? TryRead(string type, string? code)
    {
        var bound = code is null ? null : Bind(type, new(code, definition.Read!.Location));
        return bound?.Error is null ? bound : null;
    }

    private BoundCode Bind(string typeOfValue, TemplateCode code)
    {
        var placeholders = AdapterDefinition.PlaceholderOf(typeOfValue).Parameters;
        return new TemplateContext(definition.Usings, [], placeholders).Compile(code, context.New);
    }

    /// <param name="code">What to check, if the recipe has it.</param>
    /// <param name="result">A bare value of the type that it must give.</param>
    private Finding? Fault(BoundCode? code, BoundCode result)
    {
        if (code is null || (code.Error?.GetMessage(null) ?? Mismatch(code, TypeOfValue(result))) is not { } cause)
        {
            return null;
        }

        return TemplateCodes.Invalid.At(
            code.Code.Location,
            $"Rule '{definition.Rule.Id}' does not compile against the new library: {cause.TrimEnd('.')}. "
                + "Correct its types, code or 'usings'.");
    }

    /// <summary>A double in place of an int would compile in most places, and give other results.</summary>
    private string? Mismatch(BoundCode code, ITypeSymbol expected)
    {
        var given = code.Model.GetTypeInfo(code.Expression()).Type;
        var fits = given is null || context.New.ClassifyCommonConversion(given, expected).IsImplicit;
        return fits ? null : $"this gives {given}, not {expected}";
    }
}
