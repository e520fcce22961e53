using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>The calls of a builder that take the place of some old code.</summary>
/// <param name="Head">The code that gives the builder.</param>
/// <param name="Routes">What is set.</param>
/// <param name="Replaced">The old code, whose comments are carried over.</param>
/// <param name="Site">Its first expression.</param>
internal sealed record Chain(Snippet Head, IReadOnlyList<Route> Routes, TextSpan Replaced, IOperation Site)
{
    /// <summary>False where the chain is to give the builder, and not the object.</summary>
    public bool Finishes { get; init; } = true;

    /// <summary>The object whose values the builder starts with, if there is one.</summary>
    public ReopenedObject? Reopened { get; init; }

    /// <summary>Where the old code becomes several chains, the routes of them all.</summary>
    public IReadOnlyList<Route> AllRoutes { get; init; } = Routes;
}

/// <summary>An object that exists, and is turned into a builder again.</summary>
/// <param name="Code">What gives the object, with a final <c>?</c> if it may be null.</param>
/// <param name="Builder">Its builder.</param>
/// <param name="MayBeNull">Whether it, or an object on the way to it, may be missing.</param>
internal sealed record ReopenedObject(Snippet Code, Builder Builder, bool MayBeNull = false);

/// <summary>One call of a chain, with the place in the old code that it stands for.</summary>
internal sealed record Link(int Position, Snippet Code);
