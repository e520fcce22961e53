using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Kinds.Reports;

/// <summary>What the rules share that report on any member of the old library.</summary>
internal static class OldMembers
{
    /// <summary>Calls back for each call, member access and <c>new</c> of the library, where it is left.</summary>
    public static void OnOldMember(this RuleScope scope, Action<ISymbol, SyntaxNode, SourceFile> action)
    {
        if (scope.Stage != MigrationStage.All)
        {
            return;
        }

        scope.OnOperation<IInvocationOperation>(Check);
        scope.OnOperation<IMemberReferenceOperation>(Check);
        scope.OnOperation<IObjectCreationOperation>(Check);

        void Check(IOperation use, SourceFile file)
        {
            if (use.Member() is { } member && scope.Api.IsOld(member))
            {
                action(member, use.Syntax, file);
            }
        }
    }

    /// <summary>The attribute that marks it or its type as obsolete.</summary>
    public static AttributeData? Obsolescence(this ISymbol? symbol)
    {
        if (symbol is null)
        {
            return null;
        }

        var own = symbol.GetAttributes().FirstOrDefault(mark => mark.AttributeClass?.Name == nameof(ObsoleteAttribute));
        return own ?? symbol.ContainingType.Obsolescence();
    }

    public static string Advice(this AttributeData? obsolete, string otherwise) =>
        obsolete?.ConstructorArguments.FirstOrDefault().Value is string { Length: > 0 } text ? text.Trim() : otherwise;

    /// <summary>As a message names it.</summary>
    public static string ShortName(this ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor }
            ? $"This constructor of {member.ContainingType.Name}"
            : $"{member.ContainingType.Name}.{member.Name}";
}
