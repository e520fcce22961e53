using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>The statements and signatures of the solution that a value reaches which is now an interface.</summary>
/// <param name="Members">The library's members that it starts from.</param>
/// <param name="Units">What was found.</param>
/// <param name="IsComplete">
/// False if a value goes where names cannot follow it. Any mention of the class may then be what receives it, so all
/// are retyped, which suits a value of the class as well.
/// </param>
internal sealed record RetypedCode(RetypedMembers Members, ISet<CodeUnit> Units, bool IsComplete)
{
    public bool MayInclude(SyntaxNode node) => !IsComplete || Units.Contains(CodeUnit.Of(node));

    /// <summary>Whether the type or signature of a symbol may change, be it the library's or the user's.</summary>
    public bool MayRetype(ISymbol symbol) => Members.Contains(symbol)
        || symbol.DeclaringSyntaxReferences.Any(declaration => MayInclude(declaration.GetSyntax()));
}

/// <summary>
/// A statement or a member's declaration, without the statements and members in it: what is retyped as a whole. It is
/// the same in every project that compiles the file.
/// </summary>
internal readonly record struct CodeUnit(string Path, int Start, int Kind)
{
    public static CodeUnit Of(SyntaxNode node)
    {
        var unit = Around(node);
        return new(unit.SyntaxTree.FilePath, unit.SpanStart, unit.RawKind);
    }

    /// <summary>The unit that is or holds the node.</summary>
    public static SyntaxNode Around(SyntaxNode node) => node.FirstAncestorOrSelf<SyntaxNode>(IsUnit) ?? node;

    /// <summary>The unit's nodes, down to the units in it and no further.</summary>
    public static IEnumerable<SyntaxNode> Parts(SyntaxNode unit) =>
        unit.DescendantNodesAndSelf(inner => inner == unit || !IsUnit(inner));

    private static bool IsUnit(SyntaxNode node) =>
        node is (StatementSyntax and not BlockSyntax) or MemberDeclarationSyntax;
}
