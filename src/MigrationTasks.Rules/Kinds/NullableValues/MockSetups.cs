using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Mocking libraries hold matchers and callbacks against a method's parameter types, and only at run time.</summary>
internal sealed class MockSetups(WidenedApi api, SymbolSet matchers)
{
    private const string Reason = "The mocked method's parameter is nullable now, and the mock checks its type at run time.";

    public void Follow(IInvocationOperation call, SourceFile file)
    {
        var widened = call.TargetMethod.Parameters.Where(api.Contains).Select(parameter => parameter.Ordinal).ToList();
        if (widened.Count == 0)
        {
            return;
        }

        foreach (var argument in call.Arguments.Where(argument => widened.Contains(argument.Parameter!.Ordinal)))
        {
            FollowMatcher(argument, file);
        }

        if (call.IsInExpressionTree() && call.Ancestors().First(outer => outer is IAnonymousFunctionOperation).Parent?.Parent is IArgumentOperation { Parent: { } setup })
        {
            FollowChain(setup, call.TargetMethod, widened, file);
        }
    }

    private void FollowMatcher(IArgumentOperation argument, SourceFile file)
    {
        var matcher = argument.Value.AsWritten();
        var type = argument.Parameter!.Type;
        var name = matcher.Syntax.DescendantNodesAndSelf(node => node is not ArgumentListSyntax).OfType<SimpleNameSyntax>()
            .FirstOrDefault(candidate => IsMatcher(file.Model.GetSymbolInfo(candidate).Symbol, type));
        if (name is null)
        {
            return;
        }

        var written = (name as GenericNameSyntax)?.TypeArgumentList.Arguments[0];
        var change = written is null ? file.Change(name, Reason).Replace(name, $"{name}<{type}?>") : file.Change(name, Reason).Replace(written, $"{written}?");
        foreach (var lambda in (matcher as IInvocationOperation)?.Arguments.Select(Lambda) ?? [])
        {
            if (lambda?.Symbol.Parameters is [var value] && value.Type.Is(type))
            {
                WidenedSignatures.Widen(change, value, api, file);
            }
        }
    }

    /// <summary>A matcher with a constraint cannot take a nullable type, and is left as it is.</summary>
    private bool IsMatcher(ISymbol? symbol, ITypeSymbol type) => symbol switch
    {
        IMethodSymbol { TypeArguments: [var argument], TypeParameters: [{ ConstraintTypes.IsEmpty: true }] } => argument.Is(type) && matchers.Contains(symbol.ContainingType),
        INamedTypeSymbol { TypeArguments: [var argument] } => argument.Is(type) && matchers.Contains(symbol),
        _ => false,
    };

    /// <summary>Finds what is chained to a set-up, also through a variable, and takes a delegate with the method's parameters.</summary>
    private void FollowChain(IOperation link, IMethodSymbol mocked, List<int> widened, SourceFile file)
    {
        if (link.Parent is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var variable } })
        {
            Variables.References(variable, file.Model).ToList().ForEach(use => FollowChain(use, mocked, widened, file));
        }
        else if (link.Parent is IConversionOperation or IArgumentOperation { Parameter.Ordinal: 0, Parent: IInvocationOperation { TargetMethod.IsExtensionMethod: true } })
        {
            FollowChain(link.Parent, mocked, widened, file);
        }
        else if (link.Parent is IInvocationOperation next)
        {
            if (next.Arguments.FirstOrDefault(argument => Mirrors(argument.Value.Type, mocked)) is { } callback)
            {
                FollowCallback(next, callback, widened, file);
            }

            FollowChain(next, mocked, widened, file);
        }
    }

    private void FollowCallback(IInvocationOperation call, IArgumentOperation callback, List<int> widened, SourceFile file)
    {
        if (Lambda(callback) is not { } lambda)
        {
            file.Report(ValueCodes.NoSafeRewrite, callback.Syntax, "The mocked method has nullable parameters now. Give this callback the same ones, or the mock throws.");
            return;
        }

        var change = file.Change(callback.Syntax, Reason);
        var written = (((InvocationExpressionSyntax)call.Syntax).Expression.GetLastToken().Parent as TypeArgumentListSyntax)?.Arguments;
        var declared = (callback.Parameter!.OriginalDefinition.Type as INamedTypeSymbol)?.DelegateInvokeMethod;
        foreach (var ordinal in widened)
        {
            WidenedSignatures.Widen(change, lambda.Symbol.Parameters[ordinal], api, file);
            if (declared?.Parameters[ordinal].Type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter && written?[parameter.Ordinal] is { } type)
            {
                change.Replace(type, $"{type}?");
            }
        }
    }

    private static IAnonymousFunctionOperation? Lambda(IArgumentOperation argument) =>
        argument.Value.DescendantsAndSelf().SkipWhile(wrapper => wrapper is IConversionOperation or IDelegateCreationOperation).FirstOrDefault() as IAnonymousFunctionOperation;

    private static bool Mirrors(ITypeSymbol? callback, IMethodSymbol mocked) => callback is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
        && invoke.Parameters.Length == mocked.Parameters.Length
        && invoke.Parameters.Zip(mocked.Parameters, (own, other) => own.Type.Is(other.Type) || (own.Type.IsReferenceType && other.Type.IsReferenceType)).All(same => same);
}
