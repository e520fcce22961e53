using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

internal enum GuardForm
{
    /// <summary><c>x.Items ?? []</c>, or <c>??=</c>.</summary>
    Fallback,

    /// <summary><c>x.Items?.Count > 1</c>: the null gives the same answer.</summary>
    QuestionMark,

    /// <summary><c>x.Items?.Any() == true</c></summary>
    Truth,

    /// <summary><c>x.Items?.Count > 0</c>, for <c>!= 0</c>.</summary>
    HasItems,

    /// <summary><c>x.Items is null or { Count: 0 }</c></summary>
    IsEmpty,

    /// <summary><c>x.Items != null &amp;&amp; x.Items.TryGetValue(key, out var item)</c></summary>
    Lookup,

    /// <summary><c>x.Items?.Count ?? 0</c></summary>
    Count,
}

/// <summary>How one use of a value that may be null gets its old meaning back.</summary>
/// <param name="Reference">The member, or a variable that took it.</param>
/// <param name="Stores">Whether the new value is stored in the owner.</param>
/// <param name="Form">What is written.</param>
internal sealed record Guard(IOperation Reference, bool Stores, GuardForm Form = GuardForm.Fallback)
{
    /// <summary>The whole of <c>page?.Items.Count</c>, where the owner is behind a question mark.</summary>
    public IConditionalAccessOperation? ConditionalOwner { get; } = AccessOfOwner(Reference);

    /// <summary>Whether it is a condition that tells the compiler that the value is set in one branch.</summary>
    public bool Narrows => Form is not (GuardForm.Fallback or GuardForm.Count);

    public SyntaxToken? Dot => (Reference.Syntax.Parent as MemberAccessExpressionSyntax)?.OperatorToken;

    /// <summary>The call or property behind the dot.</summary>
    public IOperation Use => Reference.MemberUse()!;

    /// <summary>The comparison or negation that takes the result of <see cref="Use"/>.</summary>
    public IOperation? Test => Use.Consumer();

    /// <summary>The whole of a chain that has several <c>?.</c>.</summary>
    public static IConditionalAccessOperation WholeChain(IConditionalAccessOperation access) =>
        access.Parent is IConditionalAccessOperation outer && outer.WhenNotNull == access ? WholeChain(outer) : access;

    private static IConditionalAccessOperation? AccessOfOwner(IOperation use) => use.Receiver()?.Unconverted() switch
    {
        null => null,
        IConditionalAccessInstanceOperation instance => WholeChain(instance.Access()),
        var owner => AccessOfOwner(owner),
    };
}
