using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Makes overrides and implementations follow the member that they stand for.</summary>
internal static class WidenedSignatures
{
    public static void Follow(MemberDeclarationSyntax syntax, WidenedApi api, SourceFile file)
    {
        var type = (syntax as MethodDeclarationSyntax)?.ReturnType ?? (syntax as BasePropertyDeclarationSyntax)?.Type;
        if (type is null || syntax.Parent is not TypeDeclarationSyntax || file.Model.GetDeclaredSymbol(syntax) is not { } member)
        {
            return;
        }

        var parameters = member.Parameters().Where(api.Contains).ToList();
        if (parameters.Count == 0 && !api.Contains(member))
        {
            return;
        }

        var change = file.Change(type, $"The member that {member.Name} overrides or implements has nullable types now.");
        parameters.ForEach(parameter => Widen(change, parameter, api, file));
        if (api.Contains(member))
        {
            change.Replace(type, $"{type}?");
            if (member is IPropertySymbol { SetMethod.Parameters: [.., var value] })
            {
                WidenedValue.KeepMeaningOf(value, api, file, isAlwaysSet: true);
            }
        }
    }

    /// <summary>A <c>cref</c> that lists the old types would name no method, which is a warning.</summary>
    public static void FollowInComment(CrefParameterListSyntax list, WidenedApi api, SourceFile file)
    {
        foreach (var parameter in file.Model.GetSymbolInfo(list.Parent!).Symbol?.Parameters().Where(api.Contains) ?? [])
        {
            var type = list.Parameters[parameter.Ordinal].Type;
            file.Change(type, $"The parameter {parameter.Name} is nullable now.").Replace(type, $"{type}?");
        }
    }

    /// <summary>Makes a parameter nullable. The callers that there were all pass a value.</summary>
    public static void Widen(Change change, IParameterSymbol parameter, WidenedApi api, SourceFile file)
    {
        if (parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax { Type: { } type })
        {
            change.Replace(type, $"{type}?");
        }

        WidenedValue.KeepMeaningOf(parameter, api, file, isAlwaysSet: true);
    }
}
