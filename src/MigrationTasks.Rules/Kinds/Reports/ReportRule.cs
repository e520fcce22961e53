using System.ComponentModel;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Reports;

/// <summary>A rule that tells a person something, only where the code can be affected.</summary>
internal abstract class ReportRule : PatternRule
{
    [Description("What changed and what to do, in a sentence or two.")]
    public required string Message { get; init; }

    [Description("The old namespaces, types and members whose uses count.")]
    public IReadOnlyList<SymbolName> Symbols { get; init; } = [];

    [Description("Code that counts, written as the 'before' of a template.")]
    public IReadOnlyList<TemplateCode> Code { get; init; } = [];

    [Description("Which uses count: any (the default), read, write, create (new of the type or a derived one, such a "
        + "class as a method's type argument, and calls of the methods), or exact-type (typeof, GetType(), or a "
        + "method's type argument).")]
    public Access Access { get; init; }

    [Description("The parameter or placeholder whose value 'values', 'exceptValues', 'mayBe', 'matches' and 'above' "
        + "test. Default: the value that is assigned.")]
    public string? Argument { get; init; }

    [Description("Only these values: C# literals, or constants and static fields as Type.Name.")]
    public IReadOnlyList<string> Values { get; init; } = [];

    [Description("Not these values.")]
    public IReadOnlyList<string> ExceptValues { get; init; } = [];

    [Description("Not where the value is a constant or a static read-only field other than these.")]
    public IReadOnlyList<string> MayBe { get; init; } = [];

    [Description("Only constant strings in which this regular expression finds a match.")]
    public TextPattern? Matches { get; init; }

    [Description("Only constant numbers above this one.")]
    public int? Above { get; init; }

    [Description("Not where the method or constructor has a parameter with one of these names.")]
    public IReadOnlyList<string> UnlessArguments { get; init; } = [];

    [Description("Only where the code, as it is, does not compile against the new library. Default: false.")]
    public bool IfError { get; init; }

    public override void Validate()
    {
        base.Validate();
        foreach (var code in Code)
        {
            ValidatePattern(code);
        }
    }

    public override void Bind(RuleScope scope)
    {
        // The prepare stage stays on the old library, where nothing has changed yet.
        if (scope.Stage == MigrationStage.Prepare)
        {
            return;
        }

        if (scope.Resolve(Symbols) is { IsEmpty: false } symbols)
        {
            new SymbolUses(symbols, Access, ConsiderUse).Register(scope);
        }

        foreach (var code in Code)
        {
            OnMatch(scope, code, ConsiderMatch);
        }

        if (Symbols.Count + Code.Count == 0)
        {
            scope.OnNode<CompilationUnitSyntax>((root, file) => Consider(root, value: null, file));
        }
    }

    protected abstract void Raise(SyntaxNode site, SourceFile file);

    private static bool IsKnown(IOperation value) => value.ConstantValue.Value is not null
        || value is IFieldReferenceOperation
        {
            Field: { IsStatic: true, IsReadOnly: true, DeclaringSyntaxReferences.IsEmpty: true },
        };

    private void ConsiderUse(SymbolUse use, SourceFile file)
    {
        if (!use.Symbol.Parameters().Any(parameter => UnlessArguments.Contains(parameter.Name)))
        {
            Consider(use.Site, ValueOf(use.Operation), file);
        }
    }

    private void ConsiderMatch(Match match, SourceFile file)
    {
        if (!Access.Admits(match.Operation))
        {
            return;
        }

        var value = Argument is not null && match.Captures.TryGetValue(Argument, out var capture)
            ? capture.Value
            : ValueOf(match.Operation);
        Consider(match.Syntax, value, file);
    }

    private void Consider(SyntaxNode site, IOperation? value, SourceFile file)
    {
        if (Admits(value?.AsWritten()) && Holds(file.Scope.Context) && (!IfError || file.Scope.BreaksAt(site)))
        {
            Raise(site, file);
        }
    }

    private bool Admits(IOperation? value)
    {
        if (value is null)
        {
            return Values.Count == 0 && Matches is null && Above is null;
        }

        if ((Values.Count > 0 && !value.IsOneOf(Values)) || value.IsOneOf(ExceptValues))
        {
            return false;
        }

        if (MayBe.Count > 0 && IsKnown(value) && !value.IsOneOf(MayBe))
        {
            return false;
        }

        var constant = value.ConstantValue.Value;
        return IsMatched(constant) && IsAbove(constant);
    }

    private bool IsMatched(object? constant) =>
        Matches is null || (constant is string text && Matches.Regex.IsMatch(text));

    private bool IsAbove(object? constant) => Above is null
        || (constant is int or long or double or float
            && Convert.ToDouble(constant, CultureInfo.InvariantCulture) > Above);

    private IOperation? ValueOf(IOperation? use)
    {
        if (Argument is null)
        {
            return (use as IAssignmentOperation ?? use?.Assignment())?.Value;
        }

        var arguments = use?.ChildOperations.OfType<IArgumentOperation>();
        return arguments?.FirstOrDefault(argument => argument.Parameter?.Name == Argument)?.Value;
    }
}
