using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Patterns;

internal static class OldMembers
{
    /// <summary>Calls back for each call, member access and <c>new</c> of the old library, in a project that leaves it.</summary>
    public static void OnOldMember(this RuleScope scope, Action<ISymbol, SyntaxNode, SourceFile> action)
    {
        if (scope.Stage != MigrationStage.All)
        {
            return;
        }

        On<IInvocationOperation>(call => call.TargetMethod);
        On<IMemberReferenceOperation>(reference => reference.Member);
        On<IObjectCreationOperation>(creation => creation.Constructor);

        void On<T>(Func<T, ISymbol?> memberOf)
            where T : IOperation => scope.OnOperation<T>((use, file) =>
            {
                if (memberOf(use) is { } member && scope.Api.IsOld(member))
                {
                    action(member, use.Syntax, file);
                }
            });
    }

    /// <summary>What the compiler says at a site with the new references, before any edit.</summary>
    public static IEnumerable<Diagnostic> NewDiagnostics(this RuleScope scope, SyntaxNode site) => !scope.New.ContainsSyntaxTree(site.SyntaxTree) ? []
        : scope.New.GetSemanticModel(site.SyntaxTree).GetDiagnostics(site.Span).Where(found => found.Location.SourceSpan.OverlapsWith(site.Span));

    public static bool BreaksAt(this RuleScope scope, SyntaxNode site) => scope.NewDiagnostics(site).Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>The attribute that marks it or its type as obsolete.</summary>
    public static AttributeData? Obsolescence(this ISymbol? symbol) => symbol is null ? null
        : symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute)) ?? symbol.ContainingType.Obsolescence();

    public static string Advice(this AttributeData? obsolete, string otherwise) =>
        obsolete?.ConstructorArguments.FirstOrDefault().Value is string { Length: > 0 } advice ? advice.Trim() : otherwise;

    /// <summary>As a message names it.</summary>
    public static string ShortName(this ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? $"This constructor of {member.ContainingType.Name}" : $"{member.ContainingType.Name}.{member.Name}";
}
