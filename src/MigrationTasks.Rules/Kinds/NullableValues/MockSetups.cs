using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Mocking libraries hold matchers and callbacks against a method's parameter types, at run time.</summary>
internal sealed class MockSetups(WidenedApi api, SymbolSet matchers)
{
    private const string Reason =
        "The mocked method's parameter is nullable now, and the mock checks its type at run time.";

    public void Follow(IInvocationOperation call, SourceFile file)
    {
        var mocked = call.TargetMethod;
        if (!mocked.Parameters.Any(api.Contains))
        {
            return;
        }

        foreach (var argument in call.Arguments.Where(argument => api.Contains(argument.Parameter)))
        {
            WidenMatcher(argument, file);
        }

        if (SetupAround(call) is not { } setup)
        {
            return;
        }

        foreach (var link in ChainedTo(setup, file.Analyses.References))
        {
            if (link.Arguments.FirstOrDefault(argument => Mirrors(argument.Value.Type, mocked)) is { } callback)
            {
                WidenCallback(link, callback, mocked, file);
            }
        }
    }

    /// <summary>The call that takes the expression tree in which the mocked method is named.</summary>
    private static IOperation? SetupAround(IInvocationOperation call)
    {
        if (!call.IsInExpressionTree())
        {
            return null;
        }

        var lambda = call.Ancestors().First(outer => outer is IAnonymousFunctionOperation);
        return (lambda.Parent?.Parent as IArgumentOperation)?.Parent;
    }

    /// <summary>The calls that are chained to a set-up, also through a variable.</summary>
    private static IEnumerable<IInvocationOperation> ChainedTo(IOperation link, ReferenceSearch references) =>
        link.Parent switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation variable } =>
                references.To(variable.Symbol, link).Values.SelectMany(use => ChainedTo(use, references)),
            IConversionOperation conversion => ChainedTo(conversion, references),
            IArgumentOperation argument when argument.Parent?.Receiver() == link => ChainedTo(argument, references),
            IInvocationOperation next => ChainedTo(next, references).Prepend(next),
            _ => [],
        };

    /// <summary>Whether it is a delegate with the method's parameters.</summary>
    private static bool Mirrors(ITypeSymbol? callback, IMethodSymbol mocked) =>
        callback is INamedTypeSymbol { DelegateInvokeMethod.Parameters: var parameters }
        && parameters.Length == mocked.Parameters.Length
        && parameters.All(parameter => CanStandFor(parameter.Type, mocked.Parameters[parameter.Ordinal].Type));

    private static bool CanStandFor(ITypeSymbol type, ITypeSymbol other) =>
        type.Is(other) || (type.IsReferenceType && other.IsReferenceType);

    private static IAnonymousFunctionOperation? LambdaIn(IOperation value) => value switch
    {
        IConversionOperation conversion => LambdaIn(conversion.Operand),
        IDelegateCreationOperation creation => LambdaIn(creation.Target),
        _ => value as IAnonymousFunctionOperation,
    };

    /// <summary>In <c>Callback&lt;string, int&gt;(...)</c>, the type that a parameter of the callback gets.</summary>
    private static TypeSyntax? TypeArgumentFor(int ordinal, IInvocationOperation call, IArgumentOperation callback)
    {
        var declared = (callback.Parameter!.OriginalDefinition.Type as INamedTypeSymbol)?.DelegateInvokeMethod;
        return declared?.Parameters[ordinal].Type is ITypeParameterSymbol { DeclaringMethod: not null } parameter
            ? call.WrittenTypeArguments()?.Arguments[parameter.Ordinal]
            : null;
    }

    private void WidenMatcher(IArgumentOperation argument, SourceFile file)
    {
        var matcher = argument.Value.AsWritten();
        var type = argument.Parameter!.Type;
        var name = matcher.Syntax.DescendantNodesAndSelf(node => node is not ArgumentListSyntax)
            .OfType<SimpleNameSyntax>()
            .FirstOrDefault(candidate => IsMatcher(file.Model.GetSymbolInfo(candidate).Symbol, type));
        if (name is null)
        {
            return;
        }

        var change = file.Change(name, Reason);
        if (name is GenericNameSyntax { TypeArgumentList.Arguments: [var written, ..] })
        {
            change.MakeNullable(written);
        }
        else
        {
            change.Replace(name, $"{name}<{type}?>");
        }

        foreach (var predicate in (matcher as IInvocationOperation)?.Arguments.AsEnumerable() ?? [])
        {
            if (LambdaIn(predicate.Value)?.Symbol.Parameters is [var value] && value.Type.Is(type))
            {
                WidenedSignatures.Widen(change, value, api, file);
            }
        }
    }

    /// <summary>A matcher with a constraint cannot take a nullable type, and is left as it is.</summary>
    private bool IsMatcher(ISymbol? symbol, ITypeSymbol type) => symbol switch
    {
        IMethodSymbol { TypeArguments: [var argument], TypeParameters: [{ ConstraintTypes.IsEmpty: true }] } =>
            argument.Is(type) && matchers.Contains(symbol.ContainingType),
        INamedTypeSymbol { TypeArguments: [var argument] } => argument.Is(type) && matchers.Contains(symbol),
        _ => false,
    };

    private void WidenCallback(
        IInvocationOperation call, IArgumentOperation callback, IMethodSymbol mocked, SourceFile file)
    {
        if (LambdaIn(callback.Value) is not { } lambda)
        {
            const string message =
                "The mocked method has nullable parameters now. Give this callback the same ones, or the mock throws.";
            file.Report(ValueCodes.NoSafeRewrite, callback.Syntax, message);
            return;
        }

        var change = file.Change(callback.Syntax, Reason);
        foreach (var widened in mocked.Parameters.Where(api.Contains))
        {
            WidenedSignatures.Widen(change, lambda.Symbol.Parameters[widened.Ordinal], api, file);
            if (TypeArgumentFor(widened.Ordinal, call, callback) is { } type)
            {
                change.MakeNullable(type);
            }
        }
    }
}
