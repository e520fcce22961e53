using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

[RuleKind("inline-field")]
[Description("Replaces a static field that the old assembly initializes as new T(\"text\") with that expression. "
    + "The text is read from the assembly.")]
internal sealed class InlineFieldRule : Rule
{
    private static readonly HashSet<string?> ComparingMethods =
        [nameof(Equals), nameof(ReferenceEquals), "Contains", "Remove", "IndexOf"];

    [Description("The fields, or the types or namespaces that hold them.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    public override void Bind(RuleScope scope)
    {
        var holders = scope.Resolve(Symbols);
        if (holders.IsEmpty)
        {
            return;
        }

        var initializers = new StaticInitializers(scope.Old);
        scope.OnOperation<IFieldReferenceOperation>((reference, file) =>
        {
            var field = reference.Field;
            if (field is not { IsStatic: true, IsReadOnly: true } || !scope.Api.IsOld(field) || !Lists(holders, field))
            {
                return;
            }

            var needsTheField = reference.Parent is INameOfOperation || IsComparedByReference(reference);
            if (!needsTheField && initializers.TextOf(field) is { } text)
            {
                Inline(reference, text, file);
            }
        });
    }

    private static bool Lists(SymbolSet holders, IFieldSymbol field) => holders.Contains(field)
        || holders.Contains(field.ContainingType)
        || holders.Contains(field.ContainingNamespace);

    private static void Inline(IFieldReferenceOperation reference, string text, SourceFile file)
    {
        var field = reference.Field;
        var literal = SymbolDisplay.FormatLiteral(text, quote: true);
        file.Change(reference.Syntax, $"{field.ContainingType.Name}.{field.Name} is gone; this is its value.")
            .Confirmed()
            .HarmlessOnOld()
            .ReplaceExpression((ExpressionSyntax)reference.Syntax, $"new {field.Type}({literal})");
    }

    /// <summary>
    /// A new object is not the field's object, which matters where the code compares them and the type has no equality
    /// of its own.
    /// </summary>
    private static bool IsComparedByReference(IFieldReferenceOperation reference)
    {
        if (HasOwnEquality(reference.Field.Type))
        {
            return false;
        }

        var user = reference.Parent is IConversionOperation conversion ? conversion.Parent : reference.Parent;
        var call = (user is IArgumentOperation ? user.Parent : user) as IInvocationOperation;
        return user is IBinaryOperation || ComparingMethods.Contains(call?.TargetMethod.Name);
    }

    private static bool HasOwnEquality(ITypeSymbol type) => type.WithBases()
        .Where(owner => owner.SpecialType != SpecialType.System_Object)
        .Any(owner => !owner.GetMembers(nameof(Equals)).IsEmpty);
}
