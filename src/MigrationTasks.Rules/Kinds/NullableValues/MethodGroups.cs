using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

internal static class MethodGroups
{
    /// <summary>A method whose signature became nullable no longer fits its delegate, but a lambda that calls it does.</summary>
    public static void ToLambda(IMethodReferenceOperation group, WidenedApi api, SourceFile file)
    {
        var method = group.Method;
        if (group is not { Parent: IDelegateCreationOperation, Syntax: ExpressionSyntax syntax } || !(api.Contains(method) || method.Parameters.Any(api.Contains)))
        {
            return;
        }

        // The delegate took its receiver once; a lambda reads it at each call.
        if (group.Instance is { } receiver && !receiver.IsFixed() && !(receiver.Variable() is { } variable && SetValues.IsStable(variable, file.Model)))
        {
            file.Report(ValueCodes.NoSafeRewrite, syntax, $"{method.Name} has nullable types now. Put its receiver in a variable, and call it from a lambda.");
            return;
        }

        var names = string.Join(", ", method.Parameters.Select(parameter => file.Names.Scoped(parameter.Name, syntax)));
        var list = method.Parameters.Length == 1 ? names : $"({names})";
        file.Change(syntax, $"{method.Name} has nullable types now, and no longer fits this delegate.").HarmlessOnOld(!api.Contains(method))
            .ReplaceExpression(syntax, $"{list} => {syntax}({names}){(api.Contains(method) ? ".GetValueOrDefault()" : "")}");
    }
}
