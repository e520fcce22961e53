using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>
/// One place that names a type or member of the old library. It holds no operation, so that the file's binding can go.
/// </summary>
/// <param name="Symbol">The type or member.</param>
/// <param name="Name">The token that names it; a <c>new</c> or a bracket where there is no name.</param>
/// <param name="Syntax">The name, member access, call or <c>new</c>; for a member that is set, the assignment.</param>
internal sealed record ApiUse(ISymbol Symbol, TextSpan Name, SyntaxNode Syntax)
{
    /// <summary>The parameter that takes each argument, in the order of the code.</summary>
    public IReadOnlyList<PassedArgument> Arguments { get; init; } = [];

    /// <summary>The member of the library that gives the object, if one does.</summary>
    public ISymbol? ReceivedFrom { get; init; }

    /// <summary>Null for a type, a member that is only set, and one that is only named.</summary>
    public UseResult? Result { get; init; }

    /// <summary>Whether the member is set to a value that does not come from the library itself.</summary>
    public bool IsGivenOwnValue { get; init; }
}

/// <param name="Parameter">What takes it.</param>
/// <param name="IsOmitted">Whether it is the parameter's default.</param>
/// <param name="IsFromLibrary">Whether a member of the library gives it, whose type may change along.</param>
internal sealed record PassedArgument(IParameterSymbol Parameter, bool IsOmitted, bool IsFromLibrary);

/// <summary>The value that a use gives, once it is awaited if the code does that.</summary>
/// <param name="Syntax">The expression that has the value.</param>
/// <param name="Type">Its type.</param>
/// <param name="TakenAs">The type that it is converted to where it stands; else its own.</param>
/// <param name="Fate">What the code does with it.</param>
internal sealed record UseResult(ExpressionSyntax Syntax, ITypeSymbol Type, ITypeSymbol TakenAs, ResultFate Fate);

internal enum ResultFate
{
    Used,

    /// <summary>It is dropped, or only its items are counted.</summary>
    Ignored,
    TestedForNull,

    /// <summary>It is the receiver or an argument of a library member, whose use is compared by itself.</summary>
    GivenToLibrary,
}

/// <summary>The uses in one file, as one project compiles it.</summary>
internal sealed record FileUses(ProjectRules Rules, SyntaxTree Tree, IReadOnlyList<ApiUse> Uses);
