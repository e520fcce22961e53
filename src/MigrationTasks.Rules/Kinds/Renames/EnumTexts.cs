using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Tells of each place where an enum with renamed constants becomes text, or is read from text.</summary>
internal sealed class EnumTexts(RenameRule rule, SourceFile file)
{
    private static readonly string[] Writers = [.. new[] { typeof(string), typeof(StringBuilder), typeof(TextWriter) }.Select(type => type.FullName), "System.Console"];

    public void Check(IInterpolationOperation part) => Report(part.Expression.Syntax, part.Expression.AsWritten().Type);

    /// <summary>A value that is boxed to be joined to a string, or to be written out.</summary>
    public void Check(IConversionOperation boxing)
    {
        if (boxing is { Type.SpecialType: SpecialType.System_Object, Operand.Type.IsValueType: true } && (boxing.Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_String }
            || (boxing.Parent is IArgumentOperation { Parameter.ContainingType: { } owner } && Writers.Contains(owner.FullName()))))
        {
            Report(boxing.Syntax, boxing.Operand.Type);
        }
    }

    public void Check(IInvocationOperation call)
    {
        if (call.TargetMethod.Name == nameof(ToString))
        {
            Report(call.Syntax, call.Instance?.AsWritten().Type);
        }
        else if (call.TargetMethod is { ContainingType.SpecialType: SpecialType.System_Enum, Name: nameof(Enum.Parse) or nameof(Enum.TryParse) or nameof(Enum.GetName) or nameof(Enum.GetNames) })
        {
            Report(call.Syntax, call.TargetMethod.TypeArguments.FirstOrDefault() ?? (call.Arguments[0].Value as ITypeOfOperation)?.TypeOperand);
        }
    }

    /// <summary>A constant that gives way to another old one brings no new text.</summary>
    private void Report(SyntaxNode site, ITypeSymbol? type)
    {
        if ((type.NullableUnderlyingType() ?? type) is { TypeKind: TypeKind.Enum } old && file.Scope.Api.IsOld(old)
            && old.GetMembers().Select(constant => (constant.Name, Rename: file.Scope.Api.MemberRenames.Of(constant)))
                .FirstOrDefault(constant => constant.Rename?.Rule.RuleId == rule.Id && old.GetMembers(constant.Rename.Member.Name).IsEmpty) is { Rename: { } rename } example)
        {
            file.Report(NameCodes.NameAsText, site, $"The text of a {old.Name} has changed, as from \"{example.Name}\" to \"{rename.Member.Name}\". Check what stores or compares it.");
        }
    }
}
