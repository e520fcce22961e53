using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>Writes members that only throw, in the style of one that the class has.</summary>
internal sealed class Stubs(MethodDeclarationSyntax example, CodeStyle style)
{
    private readonly string nextLine = example.NewLine() + example.Indentation();

    private string Throw => $"throw {ThrowingMembers.Thrown(example)};";

    public static bool CanWrite(ISymbol member) => member switch
    {
        IMethodSymbol method => !method.TypeParameters.Any(HasConstraint),
        _ => member is IEventSymbol or IPropertySymbol { IsIndexer: false },
    };

    /// <summary>The member, with the blank line before it.</summary>
    public Snippet Write(ISymbol member)
    {
        var documentation = example.GetLeadingTrivia().Any(IsDocumentation) ? $"/// <inheritdoc/>{nextLine}" : "";
        var modifiers = member.IsStatic ? "public static" : "public";
        return $"{example.NewLine()}{nextLine}{documentation}{modifiers} {Declaration(member)}";
    }

    private static bool HasConstraint(ITypeParameterSymbol type) => !type.ConstraintTypes.IsEmpty
        || type.HasConstructorConstraint
        || type.HasReferenceTypeConstraint
        || type.HasValueTypeConstraint;

    private static bool IsDocumentation(SyntaxTrivia trivia) =>
        trivia.ToFullString().StartsWith("///", StringComparison.Ordinal);

    private static Snippet Signature(IMethodSymbol method)
    {
        var typeNames = string.Join(", ", method.TypeParameters.Select(type => type.Name));
        var typeParameters = method.Arity == 0 ? "" : $"<{typeNames}>";
        var parameters = Snippet.Join(", ", method.Parameters.Select(Parameter));
        return $"{method.ReturnType} {method.Name}{typeParameters}({parameters})";
    }

    private static Snippet Parameter(IParameterSymbol parameter)
    {
        var isOptional = parameter.ContainingSymbol.Parameters().Skip(parameter.Ordinal).All(DefaultsToDefault);
        var name = NameSyntaxFacts.Escaped(parameter.Name);
        return $"{Modifier(parameter)}{parameter.Type} {name}{(isOptional ? " = default" : "")}";
    }

    private static string Modifier(IParameterSymbol parameter) => parameter switch
    {
        { IsParams: true } => "params ",
        { RefKind: RefKind.None } => "",
        _ => $"{parameter.RefKind.ToString().ToLowerInvariant()} ",
    };

    private static bool DefaultsToDefault(IParameterSymbol parameter) =>
        parameter is { HasExplicitDefaultValue: true, Type.IsValueType: true, ExplicitDefaultValue: null };

    private Snippet Declaration(ISymbol member)
    {
        var type = member.ValueType()!;
        switch (member)
        {
            case IMethodSymbol method:
                return $"{Signature(method)}{Body()}";
            case IPropertySymbol { SetMethod: null }:
                return $"{type} {member.Name} => {Throw}";
            case IPropertySymbol:
                return $"{type} {member.Name} {{ get => {Throw} set => {Throw} }}";
            default:
                return $"event {type} {member.Name} {{ add => {Throw} remove => {Throw} }}";
        }
    }

    private string Body()
    {
        if (example.Body is not { } block)
        {
            return $" => {Throw}";
        }

        if (!block.CloseBraceToken.StartsLine())
        {
            return $" {{ {Throw} }}";
        }

        var beforeBrace = block.OpenBraceToken.StartsLine() ? nextLine : " ";
        return $"{beforeBrace}{{{nextLine}{style.IndentUnit}{Throw}{nextLine}}}";
    }
}
