using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;
/// <summary>Tells of each place where an enum with renamed constants becomes text, or is read from text.</summary>
internal sealed class EnumTexts(RenameRule rule, SourceFile file)
{
    private static readonly string[] Writers =
        ["System.String", "System.Text.StringBuilder", "System.IO.TextWriter", "System.Console"];

    public void Check(IInterpolationOperation part) => Report(part.Expression.Syntax, part.Expression.AsWritten().Type);

    /// <summary>A value that is boxed to be joined to a string, or to be written out.</summary>
    public void Check(IConversionOperation conversion)
    {
        var isBoxing = conversion is { Type.SpecialType: SpecialType.System_Object, Operand.Type.IsValueType: true };
        if (isBoxing && MakesText(conversion.Parent))
        {
            Report(conversion.Syntax, conversion.Operand.Type);
        }
    }

    public void Check(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name == nameof(ToString))
        {
            Report(call.Syntax, call.Instance?.AsWritten().Type);
        }
        else if (UsesNamesOfConstants(method))
        {
            var type = method.TypeArguments.FirstOrDefault();
            Report(call.Syntax, type ?? (call.Arguments[0].Value as ITypeOfOperation)?.TypeOperand);
        }
    }

    private static bool MakesText(IOperation? consumer) => consumer switch
    {
        IBinaryOperation join => join.Type?.SpecialType == SpecialType.System_String,
        IArgumentOperation { Parameter.ContainingType: { } owner } => Writers.Contains(owner.FullName()),
        _ => false,
    };

    private static bool UsesNamesOfConstants(IMethodSymbol method) =>
        method.ContainingType?.SpecialType == SpecialType.System_Enum
        && method.Name is nameof(Enum.Parse) or nameof(Enum.TryParse) or nameof(Enum.GetName) or nameof(Enum.GetNames);

    private void Report(SyntaxNode site, ITypeSymbol? type)
    {
        var old = type.NullableUnderlyingType() ?? type;
        if (old is not { TypeKind: TypeKind.Enum } || !file.Scope.Api.IsOld(old))
        {
            return;
        }

        if (old.GetMembers().FirstOrDefault(constant => NewText(constant) is not null) is { } example)
        {
            var message = $"The text of a {old.Name} has changed, as from \"{example.Name}\" to \"{NewText(example)}\"."
                + " Check what stores or compares it.";
            file.Report(NameCodes.NameAsText, site, message);
        }
    }

    /// <summary>Null unless the rule renames it. One that gives way to another old one brings no new text.</summary>
    private string? NewText(ISymbol constant)
    {
        var name = rule.RenameOfMember(constant, file)?.Member.Name;
        return name is not null && constant.ContainingType.GetMembers(name).IsEmpty ? name : null;
    }
}
