using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

[RuleKind("implement")]
[Description("Gives a class the members that the library's interfaces have gained, if it is a fake whose unused methods only throw. Any other such class is reported.")]
internal sealed class ImplementRule : Rule
{
    private const int MostNamed = 3;

    [Description("What to do where the members cannot be added.")]
    public string Message { get; init; } = "Add them.";

    public override void Bind(RuleScope scope) => scope.OnNode<BaseListSyntax>((bases, file) =>
    {
        if (scope.Stage == MigrationStage.All && bases.Parent is TypeDeclarationSyntax declaration and not InterfaceDeclarationSyntax
            && bases.Types.FirstOrDefault(entry => file.Model.GetTypeInfo(entry.Type).Type is { TypeKind: TypeKind.Interface } type && type.WithBases().Any(scope.Api.IsOld)) is { } site
            && Missing(declaration, file) is [_, ..] missing)
        {
            Complete(declaration, site, missing, file);
        }
    });

    /// <summary>Members whose types have only changed are left to the rules that change the existing ones.</summary>
    private static List<ISymbol> Missing(TypeDeclarationSyntax declaration, SourceFile file)
    {
        var api = file.Scope.Api;
        if (file.Model.GetDeclaredSymbol(declaration) is not { } old || api.Successor(old) is not INamedTypeSymbol upgraded)
        {
            return [];
        }

        var known = old.AllInterfaces.Where(api.IsOld).SelectMany(contract => contract.GetMembers()).ToLookup(member => member.Name);
        return
        [
            .. upgraded.AllInterfaces.Where(api.IsNew).SelectMany(contract => contract.GetMembers())
                .Where(member => member is { IsAbstract: true } and not IMethodSymbol { AssociatedSymbol: not null } && upgraded.FindImplementationForInterfaceMember(member) is null)
                .Where(member => !known[member.Name].Any(earlier => api.Successor(earlier) is { } kept ? kept.Is(member.OriginalDefinition) : ParameterNames(earlier).SequenceEqual(ParameterNames(member)))),
        ];
    }

    private static IEnumerable<string> ParameterNames(ISymbol member) => member.Parameters().Select(parameter => parameter.Name);

    private void Complete(TypeDeclarationSyntax declaration, BaseTypeSyntax site, List<ISymbol> missing, SourceFile file)
    {
        var methods = declaration.Members.OfType<MethodDeclarationSyntax>().ToLookup(method => ThrowingMembers.Thrown(method) is not null);
        var example = methods[true].LastOrDefault(method => ThrowingMembers.Thrown(method) is ObjectCreationExpressionSyntax { ArgumentList.Arguments: [] } && method.GetFirstToken().StartsLine() && !IsConditional(method, declaration));
        if (example is null || !missing.TrueForAll(Stubs.CanWrite))
        {
            file.Report(AdviceCodes.Manual, site, $"{site.Type} has new members ({Names(missing)}). {Message}");
            return;
        }

        var stubs = new Stubs(example, file.Style);
        file.Change(site, $"{site.Type} has new members. They throw, as this class's other unused ones do.").Confirmed()
            .Insert(example.SyntaxTree.GetText().Lines.GetLineFromPosition(example.Span.End).End, Snippet.Join("", missing.Select(stubs.Write)));
        if (missing.FindAll(member => methods[false].Any(method => method.Identifier.ValueText == member.Name)) is [_, ..] overloads)
        {
            file.Report(AdviceCodes.Manual, site, $"Callers may now reach new overloads ({Names(overloads)}), which only throw. Pass them on to the ones that work.");
        }
    }

    /// <summary>Whether it stands in an <c>#if</c> that starts inside the class.</summary>
    private static bool IsConditional(SyntaxNode member, SyntaxNode owner) => owner.DescendantTrivia().Where(trivia => trivia.SpanStart > owner.SpanStart && trivia.SpanStart < member.SpanStart)
        .Sum(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia) ? 1 : trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia) ? -1 : 0) > 0;

    private static string Names(List<ISymbol> members) => members.Select(member => member.Name).Distinct().ToList() is var names && names.Count > MostNamed
        ? $"{string.Join(", ", names.Take(MostNamed))} and {names.Count - MostNamed} more"
        : string.Join(", ", names);
}
