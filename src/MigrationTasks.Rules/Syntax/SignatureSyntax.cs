using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>The name, type and parameters in the declaration of a member that can override or implement one.</summary>
/// <param name="Declaration">The method, property, indexer or event.</param>
/// <param name="Name">For an indexer, <c>this</c>.</param>
/// <param name="Type">What it returns or holds.</param>
/// <param name="Parameters">Null for a property or an event.</param>
internal sealed record SignatureSyntax(
    MemberDeclarationSyntax Declaration, SyntaxToken Name, TypeSyntax Type, BaseParameterListSyntax? Parameters)
{
    /// <summary>Null for any other kind of declaration. In <c>event Action A, B;</c> each name has its own.</summary>
    public static SignatureSyntax? Of(SyntaxNode declaration) => declaration switch
    {
        MethodDeclarationSyntax method => new(method, method.Identifier, method.ReturnType, method.ParameterList),
        PropertyDeclarationSyntax property => new(property, property.Identifier, property.Type, null),
        IndexerDeclarationSyntax indexer => new(indexer, indexer.ThisKeyword, indexer.Type, indexer.ParameterList),
        EventDeclarationSyntax @event => new(@event, @event.Identifier, @event.Type, null),
        VariableDeclaratorSyntax { Parent.Parent: EventFieldDeclarationSyntax events } @event =>
            new(events, @event.Identifier, events.Declaration.Type, null),
        _ => null,
    };

    /// <summary>The type that a parameter is declared with; null if none is written, as in <c>x => x</c>.</summary>
    public static TypeSyntax? TypeOf(IParameterSymbol parameter) =>
        (parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as ParameterSyntax)?.Type;

    public ISymbol? Symbol(SemanticModel model) => model.GetDeclaredSymbol(Name.Parent!);
}

/// <summary>A <c>cref</c> that lists a method's parameter types, and so must change with them.</summary>
internal sealed record CrefSignature(ISymbol Member, CrefParameterListSyntax Parameters)
{
    /// <summary>That of the list which is or holds the node; null outside one, or if it names no member.</summary>
    public static CrefSignature? Around(SyntaxNode node, SemanticModel model)
    {
        if (node.FirstAncestorOrSelf<CrefParameterListSyntax>() is not { Parent: { } cref } list)
        {
            return null;
        }

        return model.GetSymbolInfo(cref).Symbol is { } member ? new(member, list) : null;
    }

    public TypeSyntax TypeOf(IParameterSymbol parameter) => Parameters.Parameters[parameter.Ordinal].Type;
}
