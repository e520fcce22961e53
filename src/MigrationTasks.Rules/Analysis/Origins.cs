using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Follows a value one step back, to the expressions that it can come from.</summary>
internal static class Origins
{
    /// <summary>What a variable or member is ever given, or what a call returns. Null if that cannot all be seen.</summary>
    public static IReadOnlyList<IOperation>? OriginsOf(this SourceSearch search, IOperation value)
    {
        if (value is IInvocationOperation call)
        {
            return Results(search.Body(call.TargetMethod));
        }

        if (value.Symbol() is not { } symbol || FirstValues(search, symbol, value) is not { } first)
        {
            return null;
        }

        var writes = search.References(symbol, value).Where(reference => reference.IsWritten()).Select(write => write.Assignment() as ISimpleAssignmentOperation).ToList();
        return writes.Contains(null) ? null : [.. first, .. writes.Select(write => write!.Value)];
    }

    private static IReadOnlyList<IOperation>? Results(IBlockOperation? body) => body is null || body.Descendants().Any(exit => exit.Kind == OperationKind.YieldReturn)
        ? null
        : [.. body.Descendants().OfType<IReturnOperation>().Where(exit => exit.Function() == body.Function()).Select(exit => exit.ReturnedValue).OfType<IOperation>()];

    private static IEnumerable<IOperation>? FirstValues(SourceSearch search, ISymbol symbol, IOperation near) => symbol switch
    {
        { DeclaringSyntaxReferences.IsEmpty: true } => null,
        ILocalSymbol when near.Root().Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(declarator => declarator.Symbol.Is(symbol)) is { Parent: IVariableDeclarationOperation } declared =>
            declared.Initializer?.ChildOperations.ToList() ?? [],
        IParameterSymbol { ContainingSymbol: IMethodSymbol { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction } method }
            when search.References(method, near).ToList() is [_, ..] calls && calls.TrueForAll(call => call is IInvocationOperation) =>
            calls.SelectMany(call => ((IInvocationOperation)call).Arguments).Where(argument => argument.Parameter?.Name == symbol.Name).Select(argument => argument.Value),
        IFieldSymbol { IsReadOnly: true } or IFieldSymbol { DeclaredAccessibility: Accessibility.Private } => search.Initializer(symbol) is { } initial ? [initial] : [],
        IPropertySymbol { SetMethod: null, GetMethod: { IsVirtual: false } getter } => search.Initializer(symbol) is { } initial ? [initial] : Results(search.Body(getter)),
        _ => null,
    };
}
