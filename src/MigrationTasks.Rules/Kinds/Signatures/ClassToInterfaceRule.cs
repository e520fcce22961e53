using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

using System.ComponentModel;
[RuleKind("class-to-interface")]
[Description("Where the library now gives an interface in place of a class, changes the declarations that such a "
    + "value reaches, in all projects.")]
internal sealed class ClassToInterfaceRule : Rule
{
    [Description("The namespaces of the classes. Which classes and members changed is found by comparing the two "
        + "libraries.")]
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

    public override void Survey(SolutionScope solution)
    {
        var survey = new RetypingSurvey(Namespaces, Interface, solution.Index);
        solution.Facts.Describe(survey.FamiliesIn);
    }

    public override void Bind(RuleScope scope)
    {
        if (scope.OwnFact<List<RetypedFamily>>() is not [_, ..] families)
        {
            return;
        }

        HashSet<string> spellings = [.. families.SelectMany(family => family.Classes.Names), .. Aliases(scope.Old)];
        scope.OnNode<SimpleNameSyntax>((name, file) =>
        {
            if (spellings.Contains(name.Identifier.ValueText)
                && file.Model.GetSymbolInfo(name).Symbol is INamedTypeSymbol type)
            {
                families.Find(family => family.Classes.HasClass(type))?.Retype(name, type, file);
            }
        });
        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            foreach (var family in families)
            {
                family.CastBack(argument, file);
            }
        });
    }

    private static IEnumerable<string> Aliases(Compilation project) => project.SyntaxTrees
        .SelectMany(tree => tree.Usings())
        .Select(directive => directive.Alias?.Name.Identifier.ValueText)
        .OfType<string>();
}
