using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Patterns;

/// <summary>A rule that finds code by example.</summary>
internal abstract class PatternRule : ConditionalRule
{
    [Description("Namespaces that the rule's C# imports. Where one is missing from a project, the C# does not apply "
        + "there.")]
    public IReadOnlyList<string> Usings { get; init; } = [];

    [Description("Names that stand for any type in the rule's C#. One may have constraints, as in 'T : class, new()'.")]
    public IReadOnlyList<string> TypeParameters { get; init; } = [];

    [Description("A C# parameter list. Each name stands for any expression of its type; one with a default value "
        + "also for an omitted argument.")]
    public string? Placeholders { get; init; }

    public TemplateContext Context =>
        field ??= new(Usings, TypeParameters, TemplateContext.ParsePlaceholders(Placeholders).Parameters);

    public override void Validate()
    {
        ValidatePlaceholders(Placeholders);
        ValidateUsings(Usings);
        if (TypeParameters.FirstOrDefault(name => !TemplateContext.IsTypeParameter(name)) is { } wrong)
        {
            throw Invalid($"'{wrong}' is not a name for a type parameter. Write one such as T.");
        }
    }

    /// <summary>Compiles when first needed, or at once if the recipe wants an error in its C# reported.</summary>
    protected static Lazy<T?> Defer<T>(RuleScope scope, Func<T?> compile)
        where T : class
    {
        if (scope.Context.Recipe.IgnoresMissingSymbols)
        {
            return new(compile);
        }

        var compiled = compile();
        return new(() => compiled);
    }

    protected void ValidatePlaceholders(string? text)
    {
        if (TemplateContext.ParsePlaceholders(text).ContainsDiagnostics)
        {
            throw Invalid($"'{text}' is not a C# parameter list. Write placeholders as: string name, int count = 0.");
        }
    }

    protected void ValidateUsings(IEnumerable<string> names)
    {
        if (names.FirstOrDefault(name => !name.Split('.').All(SyntaxFacts.IsValidIdentifier)) is { } wrong)
        {
            throw Invalid($"'{wrong}' is not a namespace. Write one such as System.Text.");
        }
    }

    protected void ValidatePattern(TemplateCode code)
    {
        if (!Candidates.IsSearchable(code))
        {
            throw Invalid(
                $"'{code}' cannot be searched for. Write one call, member, new, assignment, cast, await or operator.");
        }
    }

    protected bool AppliesTo(RuleScope scope) => scope.Api.OldAssemblies.Count > 0 && Context.IsPresentIn(scope.Old);

    /// <summary>Calls back for each match.</summary>
    protected void OnMatch(RuleScope scope, TemplateCode code, Action<Match, SourceFile> action)
    {
        if (!AppliesTo(scope))
        {
            return;
        }

        var pattern = Defer(scope, () => CompilePattern(scope, code));
        Candidates.Register(scope, code, (operation, file) =>
        {
            if (pattern.Value is { } bound && PatternMatcher.Match(bound, operation, scope.Old) is { } match)
            {
                action(match, file);
            }
        });
    }

    /// <summary>Whether the code can be used, given the error that compiling it gave, if any.</summary>
    /// <exception cref="MigrationException">The recipe does not allow for other versions of the library.</exception>
    protected bool Accepts(RuleScope scope, TemplateCode code, Diagnostic? error, string side)
    {
        if (error is null || scope.Context.Recipe.IgnoresMissingSymbols)
        {
            return error is null;
        }

        throw new MigrationException(TemplateCodes.Invalid.At(
            code.Location,
            $"In rule '{Id}', '{code}' does not compile against the {side} library: {error.GetMessage(null)}. "
            + "Correct it, or its 'usings' or 'placeholders'."));
    }

    private BoundCode? CompilePattern(RuleScope scope, TemplateCode code)
    {
        var bound = Context.Compile(code, scope.Old);
        return Accepts(scope, code, bound.Error, "old") ? bound : null;
    }
}
