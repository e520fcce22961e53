using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Makes overrides and implementations follow the member that they stand for.</summary>
internal static class WidenedSignatures
{
    public static void Register(RuleScope scope, WidenedApi api)
    {
        scope.OnOverride((member, file) => Follow(member, api, file));
        scope.OnNode<CrefParameterListSyntax>((list, file) => FollowInComment(list, api, file));
    }

    /// <summary>Makes a parameter nullable. The callers that there were all pass a value.</summary>
    public static void Widen(Change change, IParameterSymbol parameter, WidenedApi api, SourceFile file)
    {
        if (SignatureSyntax.TypeOf(parameter) is { } type)
        {
            change.MakeNullable(type);
        }

        WidenedValue.KeepMeaningOf(parameter, api, file, isAlwaysSet: true);
    }

    private static void Follow(OverridingMember overriding, WidenedApi api, SourceFile file)
    {
        var member = overriding.Symbol;
        var parameters = member.Parameters().Where(api.Contains).ToList();
        var isTypeWidened = api.Contains(member);
        if (parameters.Count == 0 && !isTypeWidened)
        {
            return;
        }

        var type = overriding.Signature.Type;
        var reason = $"The member that {member.Name} overrides or implements has nullable types now.";
        var change = file.Change(type, reason);
        foreach (var parameter in parameters)
        {
            Widen(change, parameter, api, file);
        }

        if (!isTypeWidened)
        {
            return;
        }

        change.MakeNullable(type);
        if (member is IPropertySymbol { SetMethod.Parameters: [.., var value] })
        {
            WidenedValue.KeepMeaningOf(value, api, file, isAlwaysSet: true);
        }
    }

    /// <summary>A <c>cref</c> that lists the old types would name no method, which is a warning.</summary>
    private static void FollowInComment(CrefParameterListSyntax list, WidenedApi api, SourceFile file)
    {
        if (CrefSignature.Around(list, file.Model) is not { } cref)
        {
            return;
        }

        foreach (var parameter in cref.Member.Parameters().Where(api.Contains))
        {
            var type = cref.TypeOf(parameter);
            file.Change(type, $"The parameter {parameter.Name} is nullable now.").MakeNullable(type);
        }
    }
}
