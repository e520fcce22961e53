using System.Collections.Concurrent;
using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Templates;

[RuleKind("inline-field")]
[Description("Replaces a static field that the old assembly initializes as new T(\"text\") with that expression. The text is read from the assembly.")]
internal sealed class InlineFieldRule : Rule
{
    [Description("The fields, or the types or namespaces that hold them.")]
    public required IReadOnlyList<SymbolName> Symbols { get; init; }

    public override void Bind(RuleScope scope)
    {
        var holders = scope.Resolve(Symbols);
        if (holders.IsEmpty)
        {
            return;
        }

        var texts = new ConcurrentDictionary<INamedTypeSymbol, IReadOnlyDictionary<string, string>>(SymbolEqualityComparer.Default);
        scope.OnOperation<IFieldReferenceOperation>((reference, file) =>
        {
            if (reference is { Field: { IsStatic: true, IsReadOnly: true, ContainingType: var owner } field, Parent: not INameOfOperation } && scope.Api.IsOld(field)
                && (holders.Contains(field) || holders.Contains(owner) || holders.Contains(owner.ContainingNamespace)) && !IsComparedByReference(reference)
                && texts.GetOrAdd(owner, type => StaticInitializers.Read(type, scope.Old)).TryGetValue(field.Name, out var text))
            {
                file.Change(reference.Syntax, $"{owner.Name}.{field.Name} is gone; this is its value.").Confirmed().HarmlessOnOld()
                    .ReplaceExpression((ExpressionSyntax)reference.Syntax, $"new {field.Type}({SymbolDisplay.FormatLiteral(text, quote: true)})");
            }
        });
    }

    /// <summary>A new object is not the field's object, which matters where the code compares them and the type has no equality of its own.</summary>
    private static bool IsComparedByReference(IFieldReferenceOperation reference)
    {
        var user = reference.Parent is IConversionOperation conversion ? conversion.Parent : reference.Parent;
        var call = user as IInvocationOperation ?? (user as IArgumentOperation)?.Parent as IInvocationOperation;
        return !reference.Field.Type.WithBases().Any(type => type.SpecialType != SpecialType.System_Object && !type.GetMembers(nameof(Equals)).IsEmpty)
            && (user is IBinaryOperation || call?.TargetMethod.Name is nameof(Equals) or nameof(ReferenceEquals) or nameof(List<>.Contains) or nameof(List<>.Remove) or nameof(List<>.IndexOf));
    }
}
