using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>A local variable that becomes one for each part of its object that the code sets something on.</summary>
internal sealed record SplitVariable(LocalDeclarationStatementSyntax Declaration, IReadOnlyList<(Part Part, string Name, IReadOnlyList<Route> Routes)> Parts)
{
    /// <summary>Null unless the object is set up where it is declared, and is then only handed to what becomes a builder.</summary>
    /// <param name="local">The variable.</param>
    /// <param name="near">Any operation of its method.</param>
    /// <param name="builders">The rule.</param>
    public static SplitVariable? Of(ILocalSymbol local, IOperation near, Builders builders)
    {
        var body = near.Ancestors().Last();
        var declarator = body.Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(candidate => candidate.Symbol.Is(local));
        if (declarator is not { Initializer.Value: var value, Syntax.Parent: VariableDeclarationSyntax { Variables: [_], Parent: LocalDeclarationStatementSyntax declaration } }
            || builders.Reader.Root(value) is not IObjectCreationOperation creation || builders.PartsOf(creation.Type) is not { } parts)
        {
            return null;
        }

        var setups = Constructions.WithFollowing(builders.Reader.From(creation), builders.Reader);
        var routing = new Routes(builders).To(parts, setups.SelectMany(setup => setup.Settings));
        var uses = LocalOwnership.Uses(local, near).Where(use => !setups.Any(setup => setup.Target == use));
        return routing.Problem is not null || !uses.All(use => IsHandedOver(use, builders))
            ? null
            : new(declaration, [.. routing.Routes.GroupBy(route => route.Via[0], route => route with { Via = [.. route.Via.Skip(1)] })
                .Select(part => (part.Key, NameFor(part.Key, local, body), (IReadOnlyList<Route>)[.. part]))]);
    }

    private static bool IsHandedOver(IOperation use, Builders builders) => use.Consumer() switch
    {
        IArgumentOperation { Parent: IObjectCreationOperation creation } => builders.For(creation.Type) is not null,
        IArgumentOperation { Parent: IInvocationOperation call } => builders.Reader.NameOf(call.TargetMethod) is not null,
        ISimpleAssignmentOperation assignment => assignment.Target != use && builders.Api.IsOld(assignment.AssignedMember()),
        _ => false,
    };

    /// <summary>The part's name, behind the old variable's if the method splits several.</summary>
    private static string NameFor(Part part, ILocalSymbol local, IOperation body)
    {
        var isAlone = !body.Descendants().OfType<IVariableDeclaratorOperation>().Any(other => other.Symbol.Type.Is(local.Type) && !other.Symbol.Is(local));
        var name = isAlone ? char.ToLowerInvariant(part.Setter[0]) + part.Setter.Substring(1) : local.Name + part.Setter;
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? name : name + number).First(candidate =>
            candidate == local.Name || (SyntaxFacts.GetKeywordKind(candidate) == SyntaxKind.None && body.Syntax.DescendantTokens().All(token => token.ValueText != candidate)));
    }
}
