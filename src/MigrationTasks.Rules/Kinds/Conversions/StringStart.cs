using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Conversions;

internal enum Start
{
    Unknown,
    Never,
    Sometimes,
    Always,
}

/// <summary>Tells whether a string starts with a character, following it back through variables and callers.</summary>
internal sealed class StringStart(char character, RuleContext context)
{
    private const int MostSteps = 64;

    private int steps;

    /// <param name="value">The string.</param>
    /// <param name="isPrefix">Whether more text follows it, which counts if it is empty.</param>
    public Start Of(IOperation? value, bool isPrefix = false) => steps++ > MostSteps ? Start.Unknown : value?.AsWritten() switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => $"{constant}" is [var first, ..] ? (first == character ? Start.Always : Start.Never) : (isPrefix ? Start.Unknown : Start.Never),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum => Of(sum.LeftOperand, isPrefix: true),
        IInterpolatedStringOperation { Parts: [var first, ..] } => Of(first.ChildOperations.First(), isPrefix: true),
        IConditionalOperation choice => Either([Of(choice.WhenTrue, isPrefix), Of(choice.WhenFalse, isPrefix)]),
        ICoalesceOperation choice => Either([Of(choice.Value, isPrefix), Of(choice.WhenNull, isPrefix)]),
        IInvocationOperation { TargetMethod: { Name: nameof(string.Trim) or nameof(string.TrimStart), ContainingType.SpecialType: SpecialType.System_String } } call
            when call.Arguments.SelectMany(argument => argument.Descendants()).Any(part => Equals(part.ConstantValue.Value, character)) => Start.Never,
        IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.System_String, Arguments: [var first, _, ..] } call when call.TargetMethod.Name is nameof(string.Concat) =>
            Of(first.Value, isPrefix: true),
        IInvocationOperation { TargetMethod: { Name: nameof(string.Format), ContainingType.SpecialType: SpecialType.System_String } } call
            when call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "format")?.Value is { ConstantValue.Value: string and not ['{', ..] } format => Of(format, isPrefix),
        IPropertyReferenceOperation { Property: var path } when character == '/' && path.FullName() is "System.Uri.AbsolutePath" or "System.Uri.LocalPath" => Start.Sometimes,
        { Type: { IsValueType: true, SpecialType: not SpecialType.System_Char } } => Start.Never,
        IParameterReferenceOperation { Parameter: var parameter } use when !Variables.References(parameter, use.SemanticModel!).Any(other => other.IsWritten()) =>
            Either(Passed(parameter).Select(argument => Of(argument, isPrefix)).Concat(parameter.ContainingSymbol.DeclaredAccessibility == Accessibility.Private ? [] : [Start.Unknown])),
        { SemanticModel: { } model } other when Variables.OnlyValue(other.Variable(), model) is { } initial => Of(initial, isPrefix),
        _ => Start.Unknown,
    };

    private static Start Either(IEnumerable<Start> cases) => cases.Distinct().ToList() switch
    {
        [var only] => only,
        var several => several.Exists(start => start is Start.Always or Start.Sometimes) ? Start.Sometimes : Start.Unknown,
    };

    /// <summary>What the solution's calls pass for a parameter.</summary>
    private IEnumerable<IOperation> Passed(IParameterSymbol parameter)
    {
        var method = parameter.ContainingSymbol;
        var identities = method.WithInherited().Select(member => member.GetDocumentationCommentId()).ToList();
        return from use in context.Solution.Mentions(method.Name)
               let syntax = (use.Node as SimpleNameSyntax)?.Whole().Parent as InvocationExpressionSyntax
               let call = syntax is null ? null : use.Model.GetOperation(syntax) as IInvocationOperation
               where call is not null && identities.Contains(call.TargetMethod.OriginalDefinition.GetDocumentationCommentId())
               from argument in call.Arguments
               where argument.Parameter?.Ordinal == parameter.Ordinal
               select argument.Value;
    }
}
