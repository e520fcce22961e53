using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>A new variable that holds one part of a split object.</summary>
/// <param name="Part">The part.</param>
/// <param name="Name">The variable's name.</param>
/// <param name="Routes">What is set on the part's own builder.</param>
internal sealed record PartVariable(Part Part, string Name, IReadOnlyList<Route> Routes)
{
    /// <summary>The call that gives it to a builder, where the old code gave the whole object.</summary>
    public Route HandedOverAs(Setting setting) => new(setting, [], Part.Setter, []) { Code = Name };
}

/// <summary>A local variable that becomes one for each part of its object that the code sets something on.</summary>
internal sealed record SplitVariable(LocalDeclarationStatementSyntax Declaration, IReadOnlyList<PartVariable> Parts)
{
    /// <summary>Null unless the object is set up where it is declared, and then only handed to builders.</summary>
    /// <param name="local">The variable.</param>
    /// <param name="near">Any operation of its method.</param>
    /// <param name="builders">The rule.</param>
    /// <param name="file">Where it stands.</param>
    public static SplitVariable? Of(ILocalSymbol local, IOperation near, Builders builders, SourceFile file)
    {
        var uses = new LocalUses(local, near, file.Analyses);
        if (uses.Declarator is not { Initializer.Value: var value } declarator
            || declarator.Syntax.Parent?.Parent is not LocalDeclarationStatementSyntax declaration
            || declaration.Declaration.Variables.Count > 1)
        {
            return null;
        }

        if (builders.Chains.StartOf(value) is not IObjectCreationOperation creation
            || builders.PartsOf(creation.Type) is not { } parts)
        {
            return null;
        }

        var setups = new FollowingSetups(builders.Reader, file.Analyses).StartingWith(creation);
        var routing = new Router(builders, file).To(parts, setups.Settings());
        if (routing.IsBlocked || !uses.All.SurelyAll(use => IsSetUp(use) || IsHandedOver(use, builders)))
        {
            return null;
        }

        var variables = routing.Routes
            .GroupBy(route => route.Via[0], route => route.WithinFirstPart())
            .Select(part => new PartVariable(part.Key, NameFor(part.Key, declarator, file), [.. part]));
        return new(declaration, [.. variables]);

        bool IsSetUp(IOperation use) => setups.Any(setup => setup.Target == use);
    }

    private static bool IsHandedOver(IOperation use, Builders builders) => use.Consumer() switch
    {
        IArgumentOperation { Parent: IObjectCreationOperation creation } => builders.For(creation.Type) is not null,
        IArgumentOperation { Parent: IInvocationOperation call } => builders.Chains.IsSetter(call.TargetMethod),
        ISimpleAssignmentOperation assignment =>
            assignment.Target != use && builders.Api.IsOld(assignment.AssignedMember()),
        _ => false,
    };

    /// <summary>The part's name, behind the old variable's if the method splits several.</summary>
    private static string NameFor(Part part, IVariableDeclaratorOperation old, SourceFile file)
    {
        var isOneOfSeveral = old.Root().Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .Any(other => other.Symbol.Type.Is(old.Symbol.Type) && !other.Symbol.Is(old.Symbol));
        var word = isOneOfSeveral ? old.Symbol.Name + part.Setter : part.Setter;
        return file.Names.InPlaceOf((VariableDeclaratorSyntax)old.Syntax, word);
    }
}
