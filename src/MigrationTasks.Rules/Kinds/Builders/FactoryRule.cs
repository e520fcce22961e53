using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

using System.ComponentModel;

[RuleKind("factory")]
[Description("Turns new T(arguments) into T.Create(arguments), where the constructor is gone and a static method of "
    + "the new type takes the same arguments.")]
internal sealed class FactoryRule : Rule
{
    [Description("The names of such methods, to try in turn.")]
    public required IReadOnlyList<string> Methods { get; init; }

    public override void Bind(RuleScope scope)
    {
        var adapters = Adapters.Of(scope.Context);
        scope.OnOperation<IObjectCreationOperation>((creation, file) => Rewrite(creation, adapters, file));
    }

    private static bool Makes(ISymbol member, INamedTypeSymbol type) =>
        member is IMethodSymbol { IsStatic: true, DeclaredAccessibility: Accessibility.Public } method
        && method.ReturnType.WithBases().Any(type.Is);

    private static bool SkipsParameter(IObjectCreationOperation creation) => creation.Arguments
        .OrderBy(argument => argument.Parameter!.Ordinal)
        .SkipWhile(argument => argument.ArgumentKind != ArgumentKind.DefaultValue)
        .Any(argument => Setting.WrittenValues(argument).Count > 0);

    private static string? ProblemWith(IObjectCreationOperation creation, FactoryCall call)
    {
        if (SkipsParameter(creation) || !EvaluationOrder.CanReorder([.. call.Arguments.Select(value => value.Value)]))
        {
            return "the arguments are not in the parameters' order";
        }

        return PassedValue.ProblemWith(call.Arguments);
    }

    private static void Write(IOperation creation, ArgumentListSyntax list, FactoryCall call, SourceFile file)
    {
        var change = file.Change(creation.Syntax, $"{call.Type.Name} is now made by {call.Name}.").Confirmed();
        var keepsList = call.Arguments.All(argument => argument.Adapter is null)
            && list.Arguments.All(argument => argument.NameColon is null);
        var arguments = keepsList
            ? (Snippet)$"{list}"
            : (Snippet)$"({Snippet.Join(", ", call.Arguments.Select(argument => argument.Write(change, file)))})";
        var comments = LostComments.Of(creation.Syntax, arguments);
        var type = TypeSpelling.InPlaceOf(creation, call.Type, file);
        change.Replace(creation.Syntax, $"{comments}{type}.{call.Method}{arguments}");
    }

    private void Rewrite(IObjectCreationOperation creation, Adapters adapters, SourceFile file)
    {
        if (creation.Syntax is not BaseObjectCreationExpressionSyntax { ArgumentList: { } list, Initializer: null }
            || FindCall(creation, adapters, file.Scope.Api) is not { } call)
        {
            return;
        }

        if (ProblemWith(creation, call) is { } problem)
        {
            var message = $"Call {call.Name} by hand: {problem}.";
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, creation.Syntax, message);
            return;
        }

        Write(creation, list, call, file);
    }

    /// <summary>Null unless the constructor is gone, and one of the methods takes its arguments.</summary>
    private FactoryCall? FindCall(IObjectCreationOperation creation, Adapters adapters, ApiDifference api)
    {
        if (creation.Constructor is not { } constructor
            || !api.IsOld(constructor)
            || adapters.Arguments(constructor, creation.Arguments) is not null
            || api.Successor(constructor.ContainingType) is not INamedTypeSymbol type)
        {
            return null;
        }

        var values = Setting.ValuesOf(creation.Arguments);
        string[] names = [.. constructor.Parameters.Select(parameter => parameter.Name)];
        foreach (var method in Methods)
        {
            var overloads = type.GetMembers(method).Where(member => Makes(member, type));
            if (adapters.Fit(overloads.Select(overload => overload.Parameters()), values, names) is { } arguments)
            {
                return new(type, method, arguments);
            }
        }

        return null;
    }

    private sealed record FactoryCall(INamedTypeSymbol Type, string Method, IReadOnlyList<PassedValue> Arguments)
    {
        public string Name => $"{Type.Name}.{Method}";
    }
}
