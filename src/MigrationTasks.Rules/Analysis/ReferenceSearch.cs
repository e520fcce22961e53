using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Analysis;

/// <summary>
/// Finds who reads, writes or calls a symbol. An answer is incomplete where the solution has code that may do so and
/// cannot be bound: a <c>dynamic</c> call, or an <c>#if</c> branch that is not compiled.
/// </summary>
internal sealed class ReferenceSearch(SolutionIndex solution)
{
    private static readonly Answer None = new([], IsComplete: true);
    private static readonly ConditionalWeakTable<IOperation, ILookup<string, IOperation>> VariablesByBody = new();

    private readonly ConcurrentDictionary<ISymbol, Answer> ofMembers = new(SymbolEqualityComparer.Default);

    /// <summary>The solution's references to a variable or member of the user's; none for a library's.</summary>
    /// <param name="symbol">The variable or member.</param>
    /// <param name="near">Code that may be in the variable's own body, whose operations are then given.</param>
    public Answer To(ISymbol symbol, IOperation? near = null)
    {
        if (symbol.Locations is not [{ SourceTree: not null }, ..])
        {
            return None;
        }

        return IsDeclaredInABody(symbol) ? ToVariable(symbol, near) : ToMember(symbol);
    }

    /// <summary>The solution's references to any member, a library's too.</summary>
    public Answer ToMember(ISymbol member) => ofMembers.GetOrAdd(member.Definition(), FindMember);

    /// <summary>The calls of a method. Complete only if it is private, and is never used as a delegate.</summary>
    public Answer CallsOf(ISymbol method, IOperation? near = null)
    {
        var references = To(method, near);
        List<IOperation> calls = [.. references.Values.OfType<IInvocationOperation>()];
        var isPrivate = method is IMethodSymbol
        {
            DeclaredAccessibility: Accessibility.Private,
            MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction,
        };

        // One that nothing calls is called by something that cannot be seen.
        var isComplete = isPrivate && calls.Count > 0 && references.SurelyAll(use => use is IInvocationOperation);
        return new(calls, isComplete);
    }

    /// <summary>What the calls of its method pass for a parameter.</summary>
    public Answer ArgumentsFor(IParameterSymbol parameter, IOperation? near = null)
    {
        var calls = CallsOf(parameter.ContainingSymbol, near);
        var values = calls.Values.Cast<IInvocationOperation>()
            .SelectMany(call => call.Arguments)
            .Where(argument => argument.Parameter?.Ordinal == parameter.Ordinal)
            .Select(argument => argument.Value);
        return new([.. values], calls.IsComplete);
    }

    /// <summary>Whether a variable surely keeps the value that it starts with.</summary>
    public bool KeepsItsValue(ISymbol variable, IOperation? near = null) =>
        To(variable, near).SurelyAll(use => use is ILocalReferenceOperation { IsDeclaration: true } || !MayWrite(use));

    /// <summary>
    /// All that must follow if the type or signature of one of the user's symbols changes: its declarations, those that
    /// it overrides or that override it, and the compiled code that names it. A constructor is named by its class.
    /// </summary>
    public IEnumerable<Mention> DeclarationsAndUses(ISymbol symbol) => DeclarationsOf(symbol).Concat(NamesOf(symbol));

    /// <summary>The solution's methods that override or implement one.</summary>
    public IEnumerable<IMethodSymbol> ImplementationsOf(ISymbol method) => solution.Mentions(method.Name)
        .Where(mention => mention.Node is MethodDeclarationSyntax)
        .Select(mention => mention.Symbol())
        .OfType<IMethodSymbol>()
        .Where(candidate => !candidate.IsAbstract && candidate.SharesDeclarationWith(method));

    /// <summary>A <c>ref</c> to a variable may be written through.</summary>
    public static bool MayWrite(IOperation use) => use.IsWritten() || use.Syntax.Parent is RefExpressionSyntax;

    /// <summary>A record's parameter is a property too, and a class's is seen by all its members.</summary>
    private static bool IsDeclaredInABody(ISymbol symbol) => symbol switch
    {
        IParameterSymbol parameter => !parameter.IsOfPrimaryConstructor(),
        _ => symbol is ILocalSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction },
    };

    private static ILookup<string, IOperation> ReadVariables(IOperation body) => body.Descendants()
        .Where(operation => operation is not IVariableDeclaratorOperation)
        .Where(operation => operation.Symbol() is { } symbol && IsDeclaredInABody(symbol))
        .ToLookup(operation => operation.Symbol()!.Name);

    /// <summary>The read, write or call that a name stands for.</summary>
    private static IOperation? OperationOf(SimpleNameSyntax name, SemanticModel model)
    {
        var whole = name.Whole();
        var isCalled = whole.Parent is InvocationExpressionSyntax;
        var operation = model.GetOperation(whole);
        return isCalled && operation.Symbol() is null ? model.GetOperation(whole.Parent!) : operation;
    }

    private static bool Names(IOperation operation, ISymbol symbol) =>
        operation.Symbol() is { } named && named.Name == symbol.Name && named.SharesDeclarationWith(symbol);

    /// <summary>The <c>new</c>, attribute or declaration in which a class's name stands for a constructor.</summary>
    private static Mention AsConstructor(Mention name) =>
        name with { Node = name.Node.FirstAncestorOrSelf<SyntaxNode>(outer => outer is not NameSyntax)! };

    private IEnumerable<Mention> DeclarationsOf(ISymbol symbol) =>
        from member in symbol.Definition().WithInherited()
        from declaration in member.DeclaringSyntaxReferences
        let model = solution.ModelOf(declaration.SyntaxTree)
        where model is not null
        select new Mention(declaration.GetSyntax(), model);

    private IEnumerable<Mention> NamesOf(ISymbol symbol)
    {
        var candidates = symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } =>
                solution.Mentions(symbol.ContainingType.Name).Select(AsConstructor),
            ILocalSymbol or IRangeVariableSymbol when symbol.Locations is [{ SourceTree: { } file }] =>
                solution.MentionsInFile(symbol.Name, file.FilePath),
            _ => solution.Mentions(symbol.PlainName()),
        };
        var identities = symbol.SourceIdentities().ToList();
        return candidates.Where(mention => mention.Symbol()?.SourceIdentities().Any(identities.Contains) == true);
    }

    private Answer ToVariable(ISymbol symbol, IOperation? near)
    {
        var variable = (symbol as IParameterSymbol)?.InImplementation() ?? symbol;
        var declaration = variable.Locations[0];
        var body = near?.Root();
        if (body?.Syntax.SyntaxTree != declaration.SourceTree || !body!.Syntax.Span.Contains(declaration.SourceSpan))
        {
            return Find(variable, [declaration.SourceTree!]);
        }

        var references = VariablesByBody.GetValue(body, ReadVariables)[variable.Name]
            .Where(reference => Names(reference, variable));
        return new([.. references], IsComplete: !InactiveCode.Mentioning(variable.Name, body.Syntax).Any());
    }

    private Answer FindMember(ISymbol member)
    {
        var files = solution.Projects.SelectMany(project => project.SyntaxTrees).Distinct();
        if (member is not { DeclaredAccessibility: Accessibility.Private, ContainingType: { } owner })
        {
            return Find(member, [.. files]);
        }

        // By path, to take in the same files as other target frameworks parse them.
        var ownFiles = owner.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.FilePath).ToList();
        return Find(member, [.. files.Where(file => ownFiles.Contains(file.FilePath))]);
    }

    /// <summary>An indexer has no name to look for.</summary>
    private Answer FindIndexer(ISymbol indexer, IReadOnlyList<SyntaxTree> files)
    {
        var elements = files.SelectMany(file => file.GetRoot().DescendantNodes())
            .Where(node => node is ElementAccessExpressionSyntax or ElementBindingExpressionSyntax)
            .Select(element => solution.ModelOf(element.SyntaxTree)?.GetOperation(element))
            .OfType<IOperation>();
        return new([.. elements.Where(element => Names(element, indexer))], IsComplete: true);
    }

    private Answer Find(ISymbol symbol, IReadOnlyList<SyntaxTree> files)
    {
        if (symbol is IPropertySymbol { IsIndexer: true, DeclaringSyntaxReferences.IsEmpty: false })
        {
            return FindIndexer(symbol, files);
        }

        var references = new List<IOperation>();
        var isComplete = !InactiveCode.HidesMention(symbol.Name, files);
        var names = files.SelectMany(file => SolutionIndex.Mentions(symbol.Name, file)).OfType<SimpleNameSyntax>();
        foreach (var name in names)
        {
            var operation = solution.ModelOf(name.SyntaxTree) is { } model ? OperationOf(name, model) : null;
            if (operation is IDynamicInvocationOperation or IDynamicMemberReferenceOperation)
            {
                isComplete = false;
            }
            else if (operation is not null && Names(operation, symbol))
            {
                references.Add(operation);
            }
        }

        return new(references, isComplete);
    }
}
