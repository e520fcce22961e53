using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Signatures;

[RuleKind("class-to-interface")]
[Description("Where the library now gives an interface in place of a class, changes the declarations that such a value reaches, in all projects.")]
internal sealed class ClassToInterfaceRule : Rule
{
    [Description("The namespaces of the classes. Which classes and members changed is found by comparing the two libraries.")]
    public required IReadOnlyList<SymbolName> Namespaces { get; init; }

    [Description("The name of a class's interface, in the same namespace, with * for the class's name. Default: I*.")]
    public Wildcard Interface { get; init; } = new("I*");

    public override void Validate()
    {
        if (Interface.Stars != 1)
        {
            throw Invalid($"'{Interface}' needs one * for the class's name, as in I*.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        var types = Namespaces.SelectMany(name => name.Resolve(scope.Old)).OfType<INamespaceSymbol>().SelectMany(space => space.GetTypeMembers())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public && scope.Api.IsOld(type)).ToList();
        var flows = ClassFamily.Of(types, Interface, scope.Api).Select(family => new RetypedCode(family, types, scope.Context)).ToList();
        if (flows.Count == 0)
        {
            return;
        }

        var aliases = scope.Old.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax))
            .OfType<UsingDirectiveSyntax>().Select(directive => directive.Alias?.Name.Identifier.ValueText).OfType<string>();
        var spellings = new HashSet<string>(flows.SelectMany(flow => flow.Family.Names).Concat(aliases));
        scope.OnNode<SimpleNameSyntax>((name, file) =>
        {
            if (spellings.Contains(name.Identifier.ValueText) && file.Model.GetSymbolInfo(name).Symbol is INamedTypeSymbol type
                && flows.Find(flow => flow.Family.InterfaceOf(type) is not null) is { } own)
            {
                Retype(name, type, own, file);
            }
        });
        scope.OnOperation<IArgumentOperation>((argument, file) => flows.ForEach(flow => CastBack(argument, flow, file)));
    }

    private static void Retype(SimpleNameSyntax name, INamedTypeSymbol type, RetypedCode flow, SourceFile file)
    {
        var contract = flow.Family.InterfaceOf(type)!;
        var reason = $"The library now gives an {contract.Name} where it gave a {type.Name}.";
        var whole = (name.Parent as QualifiedNameSyntax)?.Right == name ? name.Parent! : name;
        if (name.IsPartOfStructuredTrivia() ? IsInRetypedSignature(name, flow, file) : DeclaresType(whole) && flow.Contains(name))
        {
            var isHidden = whole == name && file.Model.LookupNamespacesAndTypes(name.SpanStart, name: contract.Name).Any(other => other.FullName() != contract.FullName());
            var written = whole == name && file.Model.GetAliasInfo(name) is not null
                ? (Snippet)$"{(type.Arity == 0 ? contract : contract.Construct([.. type.TypeArguments]))}"
                : isHidden ? contract.FullName() : contract.Name;
            file.Change(name, reason).Replace(name.Identifier, written);
        }
        else if ((name.Parent as MemberAccessExpressionSyntax)?.Expression == name && name is IdentifierNameSyntax
            && file.Model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).Any(other => type.Is(other.ValueType()) && flow.Contains(other)))
        {
            // A property may share its type's name only while it has that type: Table Table.
            file.Change(name, reason).Replace(name, type.FullName());
        }
    }

    /// <summary>A <c>cref</c> lists a method's parameter types, and must go on naming that method.</summary>
    private static bool IsInRetypedSignature(SimpleNameSyntax name, RetypedCode flow, SourceFile file) =>
        name.FirstAncestorOrSelf<CrefParameterListSyntax>() is { Parent: { } cref } && file.Model.GetSymbolInfo(cref).Symbol is { } method && flow.Contains(method);

    /// <summary>Only the class can be created, inherited from, or asked for a static member.</summary>
    private static bool DeclaresType(SyntaxNode type) =>
        type.Parent is not (ObjectCreationExpressionSyntax or BaseTypeSyntax or MemberAccessExpressionSyntax or QualifiedNameSyntax or UsingDirectiveSyntax or NameEqualsSyntax or ArgumentSyntax);

    /// <summary>Some members still ask for the class. What the library makes is still one.</summary>
    private static void CastBack(IArgumentOperation argument, RetypedCode flow, SourceFile file)
    {
        if (argument is { Parameter: { RefKind: RefKind.None } parameter, Syntax: ArgumentSyntax { Expression: var value } }
            && flow.Family.InterfaceOf(parameter.OriginalDefinition.Type) is { } contract && flow.Family.InterfaceOf(argument.Value.AsWritten().Type) is not null
            && parameter.DeclaringSyntaxReferences.IsEmpty && flow.Family.InterfaceOf(file.Scope.Api.Successor(parameter)?.ValueType()) is not null
            && value is not BaseObjectCreationExpressionSyntax && flow.Contains(value))
        {
            file.Change(value, $"This is an {contract.Name} now, and the member still takes a {parameter.Type.Name}.").Replace(value, $"({parameter.Type}){value:operand}");
        }
    }
}
