using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>Writes members that only throw, in the style of one that the class has.</summary>
internal sealed class Stubs(MethodDeclarationSyntax example, CodeStyle style)
{
    private readonly string line = example.NewLine() + example.Indentation();

    private string Throw => $"throw {ThrowingMembers.Thrown(example)};";

    public static bool CanWrite(ISymbol member) => member is IEventSymbol or IPropertySymbol { IsIndexer: false } || (member is IMethodSymbol method
        && method.TypeParameters.All(type => type is { ConstraintTypes.IsEmpty: true, HasConstructorConstraint: false, HasReferenceTypeConstraint: false, HasValueTypeConstraint: false }));

    /// <summary>The member, with the blank line before it.</summary>
    public Snippet Write(ISymbol member)
    {
        var documentation = example.GetLeadingTrivia().Any(trivia => trivia.ToFullString().StartsWith("///", StringComparison.Ordinal)) ? $"/// <inheritdoc/>{line}" : "";
        return $"{example.NewLine()}{line}{documentation}public {(member.IsStatic ? "static " : "")}{Declaration(member)}";
    }

    private Snippet Declaration(ISymbol member) => member switch
    {
        IMethodSymbol method => $"{method.ReturnType} {method.Name}{TypeParameters(method)}({Snippet.Join(", ", method.Parameters.Select(Parameter))}){Body()}",
        IPropertySymbol { SetMethod: null } property => $"{property.Type} {property.Name} => {Throw}",
        IPropertySymbol property => $"{property.Type} {property.Name} {{ get => {Throw} set => {Throw} }}",
        _ => (Snippet)$"event {((IEventSymbol)member).Type} {member.Name} {{ add => {Throw} remove => {Throw} }}",
    };

    private string Body() => example.Body is null ? $" => {Throw}"
        : !example.Body.CloseBraceToken.StartsLine() ? $" {{ {Throw} }}"
        : $"{(example.Body.OpenBraceToken.StartsLine() ? line : " ")}{{{line}{style.IndentUnit}{Throw}{line}}}";

    private static string TypeParameters(IMethodSymbol method) => method.Arity == 0 ? "" : $"<{string.Join(", ", method.TypeParameters.Select(type => type.Name))}>";

    private static Snippet Parameter(IParameterSymbol parameter)
    {
        var modifier = parameter.IsParams ? "params " : parameter.RefKind == RefKind.None ? "" : $"{parameter.RefKind.ToString().ToLowerInvariant()} ";
        var escape = SyntaxFacts.GetKeywordKind(parameter.Name) == SyntaxKind.None ? "" : "@";
        var isOptional = parameter.ContainingSymbol.Parameters().Skip(parameter.Ordinal).All(other => other is { HasExplicitDefaultValue: true, Type.IsValueType: true, ExplicitDefaultValue: null });
        return $"{modifier}{parameter.Type} {escape}{parameter.Name}{(isOptional ? " = default" : "")}";
    }
}
