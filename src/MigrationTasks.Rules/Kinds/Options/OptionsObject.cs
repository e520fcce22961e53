using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Options;

/// <summary>An object that is only created, given settings and passed to calls, so that its type can change.</summary>
/// <param name="Creation">Its <c>new</c>.</param>
/// <param name="Declaration">The declaration of the local or private field that holds it, if any.</param>
/// <param name="Settings">The properties that the code sets.</param>
/// <param name="Arguments">Where it is passed.</param>
internal sealed record OptionsObject(
    IObjectCreationOperation Creation, VariableDeclarationSyntax? Declaration, IReadOnlyList<IPropertyReferenceOperation> Settings, IReadOnlyList<IArgumentOperation> Arguments)
{
    /// <summary>Where the source spells its type.</summary>
    public IReadOnlyList<TypeSyntax> TypeNames => [.. new[] { Declaration?.Type, (Creation.Syntax as ObjectCreationExpressionSyntax)?.Type }.OfType<TypeSyntax>().Where(type => !type.IsVar)];

    /// <summary>Null if the argument is anything else.</summary>
    public static OptionsObject? Of(IArgumentOperation argument, SemanticModel model)
    {
        var value = argument.Value.AsWritten();
        var variable = value.Variable();
        var declaration = Variables.Declarator(variable)?.Parent as VariableDeclarationSyntax;
        var uses = variable is null ? [] : Variables.References(variable, model);
        var origin = variable is null ? value
            : uses.Where(use => use.IsWritten()).ToList() is [var only] && declaration?.Variables[0].Initializer is null ? only.Assignment()?.Value.AsWritten()
            : Variables.OnlyValue(variable, model);
        if (origin is not IObjectCreationOperation { Arguments: [] } creation || !creation.Type.Is(argument.Parameter?.Type) || (variable is not null && declaration?.Variables.Count != 1))
        {
            return null;
        }

        var entries = creation.Entries();
        var users = uses.Where(use => !use.IsWritten()).Select(use => use.Parent).ToList();
        var settings = entries.Select(entry => (entry as ISimpleAssignmentOperation)?.Target).Concat(users)
            .OfType<IPropertyReferenceOperation>().Where(property => property.Assignment() is ISimpleAssignmentOperation).ToList();
        var arguments = users.OfType<IArgumentOperation>().Where(other => other is { Syntax: ArgumentSyntax, Parent: IInvocationOperation } && creation.Type.Is(other.Parameter?.Type)).ToList();
        return settings.Count + arguments.Count == entries.Count + users.Count ? new(creation, declaration, settings, variable is null ? [argument] : arguments) : null;
    }
}
