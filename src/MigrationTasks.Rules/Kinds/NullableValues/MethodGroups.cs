using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>A method whose signature became nullable no longer fits its delegate, but a lambda does.</summary>
internal static class MethodGroups
{
    public static void ToLambda(IMethodReferenceOperation group, WidenedApi api, SourceFile file)
    {
        if (group is not { Parent: IDelegateCreationOperation, Syntax: ExpressionSyntax syntax, Method: var method })
        {
            return;
        }

        var returnsNullable = api.Contains(method);
        if (!returnsNullable && !method.Parameters.Any(api.Contains))
        {
            return;
        }

        // The delegate took its receiver once; a lambda reads it at each call.
        if (group.Instance is { } receiver && !StaysTheSame(receiver, file.Analyses.References))
        {
            const string advice = "Put its receiver in a variable, and call it from a lambda.";
            file.Report(ValueCodes.NoSafeRewrite, syntax, $"{method.Name} has nullable types now. {advice}");
            return;
        }

        var names = string.Join(", ", method.Parameters.Select(parameter => file.Names.Scoped(parameter.Name, syntax)));
        var parameters = method.Parameters.Length == 1 ? names : $"({names})";
        var unwrapping = returnsNullable ? ".GetValueOrDefault()" : "";
        file.Change(syntax, $"{method.Name} has nullable types now, and no longer fits this delegate.")
            .HarmlessOnOld(!returnsNullable)
            .ReplaceExpression(syntax, $"{parameters} => {syntax}({names}){unwrapping}");
    }

    private static bool StaysTheSame(IOperation receiver, ReferenceSearch references) =>
        receiver.IsFixed() || (receiver.Variable() is { } variable && references.KeepsItsValue(variable, receiver));
}
