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
    IObjectCreationOperation Creation,
    VariableDeclarationSyntax? Declaration,
    IReadOnlyList<IPropertyReferenceOperation> Settings,
    IReadOnlyList<IArgumentOperation> Arguments)
{
    /// <summary>Where the source spells its type.</summary>
    public IReadOnlyList<TypeSyntax> TypeNames
    {
        get
        {
            TypeSyntax?[] types = [Declaration?.Type, (Creation.Syntax as ObjectCreationExpressionSyntax)?.Type];
            return [.. types.OfType<TypeSyntax>().Where(type => !type.IsVar)];
        }
    }

    /// <summary>Null if the argument is anything else, or if some of its uses cannot be seen.</summary>
    public static OptionsObject? Of(IArgumentOperation argument, Analyses analyses)
    {
        var value = argument.Value.AsWritten();
        if (value.Variable() is not { } variable)
        {
            return From(value, argument.Parameter?.Type, declaration: null, users: [argument]);
        }

        if (variable.Declaration()?.Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
        {
            return null;
        }

        var file = value.Syntax.SyntaxTree;
        if (AllIn(file, analyses.Origins.Of(value)) is not [var origin]
            || AllIn(file, analyses.References.To(variable, value)) is not { } uses)
        {
            return null;
        }

        var users = uses.Where(use => !use.IsWritten()).Select(use => use.Parent!);
        return From(origin.AsWritten(), argument.Parameter?.Type, declaration, [.. users]);
    }

    /// <summary>
    /// Null if there is more than this parse of the file has. Each target framework has its own, and finds the same
    /// code again.
    /// </summary>
    private static List<IOperation>? AllIn(SyntaxTree file, Answer answer)
    {
        var own = answer.Values.Where(found => found.Syntax.SyntaxTree == file).ToList();
        var isAll = answer.SurelyAll(found => own.Exists(same => same.Syntax.Span == found.Syntax.Span));
        return isAll ? own : null;
    }

    private static OptionsObject? From(
        IOperation origin, ITypeSymbol? type, VariableDeclarationSyntax? declaration, IReadOnlyList<IOperation> users)
    {
        if (origin is not IObjectCreationOperation { Arguments: [] } creation || !creation.Type.Is(type))
        {
            return null;
        }

        var entries = creation.Entries();
        var settings = entries.Select(entry => (entry as ISimpleAssignmentOperation)?.Target)
            .Concat(users)
            .OfType<IPropertyReferenceOperation>()
            .Where(property => property.Assignment() is ISimpleAssignmentOperation)
            .ToList();
        var arguments = users.OfType<IArgumentOperation>()
            .Where(argument => argument is { Syntax: ArgumentSyntax, Parent: IInvocationOperation })
            .Where(argument => type.Is(argument.Parameter?.Type))
            .ToList();
        var hasNoOtherUse = settings.Count + arguments.Count == entries.Count + users.Count;
        return hasNoOtherUse ? new(creation, declaration, settings, arguments) : null;
    }
}
