using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

using System.ComponentModel;
[RuleKind("implement")]
[Description("Gives a class the members that the library's interfaces have gained, if it is a fake whose unused "
    + "methods only throw. Any other such class is reported.")]
internal sealed class ImplementRule : Rule
{
    private const int MostNamed = 3;

    [Description("What to do where the members cannot be added.")]
    public string Message { get; init; } = "Add them.";

    public override void Bind(RuleScope scope)
    {
        if (scope.Stage == MigrationStage.All)
        {
            scope.OnNode<BaseListSyntax>(Check);
        }
    }

    private static bool IsLibraryInterface(BaseTypeSyntax entry, SourceFile file) =>
        file.Model.GetTypeInfo(entry.Type).Type is { TypeKind: TypeKind.Interface } type
        && type.WithBases().Any(file.Scope.Api.IsOld);

    /// <summary>Members whose types have only changed are left to the rules that change the existing ones.</summary>
    private static List<ISymbol> MissingMembers(INamedTypeSymbol old, ApiDifference api)
    {
        if (api.Successor(old) is not INamedTypeSymbol upgraded)
        {
            return [];
        }

        var known = old.AllInterfaces.Where(api.IsOld)
            .SelectMany(contract => contract.GetMembers())
            .ToLookup(member => member.Name);
        var missing = upgraded.AllInterfaces.Where(api.IsNew)
            .SelectMany(contract => contract.GetMembers())
            .Where(member => member is { IsAbstract: true } and not IMethodSymbol { AssociatedSymbol: not null })
            .Where(member => upgraded.FindImplementationForInterfaceMember(member) is null)
            .Where(member => !known[member.Name].Any(earlier => HasBecome(earlier, member, api)));
        return [.. missing];
    }

    private static bool HasBecome(ISymbol earlier, ISymbol member, ApiDifference api) =>
        api.Successor(earlier) is { } successor
            ? successor.Is(member.OriginalDefinition)
            : ParameterNames(earlier).SequenceEqual(ParameterNames(member));

    private static IEnumerable<string> ParameterNames(ISymbol member) =>
        member.Parameters().Select(parameter => parameter.Name);

    /// <summary>Whether new members can be written like it, and after it.</summary>
    private static bool CanBeExample(MethodDeclarationSyntax method) =>
        ThrowingMembers.Thrown(method) is { ArgumentList.Arguments: [] }
        && method.GetFirstToken().StartsLine()
        && !IsConditional(method);

    /// <summary>Whether it stands in an <c>#if</c> that starts inside its class.</summary>
    private static bool IsConditional(MethodDeclarationSyntax method)
    {
        var owner = method.Parent!;
        var before = owner.DescendantTrivia()
            .Where(trivia => trivia.SpanStart > owner.SpanStart && trivia.SpanStart < method.SpanStart)
            .ToList();
        var opened = before.Count(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia));
        var closed = before.Count(trivia => trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia));
        return opened > closed;
    }

    private static void AddStubs(
        BaseTypeSyntax site, List<ISymbol> missing, MethodDeclarationSyntax example, SourceFile file)
    {
        var stubs = new Stubs(example, file.Style);
        var lastLine = example.SyntaxTree.GetText().Lines.GetLineFromPosition(example.Span.End);
        file.Change(site, $"{site.Type} has new members. They throw, as this class's other unused ones do.")
            .Confirmed()
            .Insert(lastLine.End, Snippet.Join("", missing.Select(stubs.Write)));
    }

    private static void ReportNewOverloads(
        BaseTypeSyntax site, List<ISymbol> missing, List<MethodDeclarationSyntax> methods, SourceFile file)
    {
        var working = methods.FindAll(method => ThrowingMembers.Thrown(method) is null);
        var overloads = missing.FindAll(member => working.Exists(method => method.Identifier.ValueText == member.Name));
        if (overloads.Count > 0)
        {
            var message = $"Callers may now reach new overloads ({Names(overloads)}), which only throw. "
                + "Pass them on to the ones that work.";
            file.Report(AdviceCodes.Manual, site, message);
        }
    }

    private static string Names(List<ISymbol> members)
    {
        var names = members.Select(member => member.Name).Distinct().ToList();
        var listed = string.Join(", ", names.Take(MostNamed));
        return names.Count > MostNamed ? $"{listed} and {names.Count - MostNamed} more" : listed;
    }

    private void Check(BaseListSyntax bases, SourceFile file)
    {
        if (bases.Parent is not TypeDeclarationSyntax declaration || declaration is InterfaceDeclarationSyntax)
        {
            return;
        }

        var site = bases.Types.FirstOrDefault(entry => IsLibraryInterface(entry, file));
        if (site is null || file.Model.GetDeclaredSymbol(declaration) is not { } type)
        {
            return;
        }

        var missing = MissingMembers(type, file.Scope.Api);
        if (missing.Count == 0)
        {
            return;
        }

        var methods = declaration.Members.OfType<MethodDeclarationSyntax>().ToList();
        if (methods.FindLast(CanBeExample) is not { } example || !missing.TrueForAll(Stubs.CanWrite))
        {
            file.Report(AdviceCodes.Manual, site, $"{site.Type} has new members ({Names(missing)}). {Message}");
            return;
        }

        AddStubs(site, missing, example, file);
        ReportNewOverloads(site, missing, methods, file);
    }
}
