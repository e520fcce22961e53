using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// Tells which types of exception the solution treats apart from others. A handler can be reached through interfaces
/// and delegates, so any counts, wherever it stands.
/// </summary>
internal sealed class ExceptionHandlers(SolutionIndex solution)
{
    private readonly ConcurrentDictionary<Type, bool> singledOut = new();

    /// <summary>Whether the type is named in a <c>catch</c>, a pattern, a <c>typeof</c> or a type argument.</summary>
    public bool SinglesOut(Type exception) => singledOut.GetOrAdd(exception, IsNamedToTellItApart);

    private static bool IsCreated(SyntaxNode name) =>
        name.Ancestors().First(outer => outer is not NameSyntax) is ObjectCreationExpressionSyntax or BaseTypeSyntax;

    private bool IsNamedToTellItApart(Type exception) => solution.Mentions(exception.Name)
        .Where(mention => mention.Node is SimpleNameSyntax && !IsCreated(mention.Node))
        .Any(mention => mention.Symbol()?.FullName() == exception.FullName);
}
