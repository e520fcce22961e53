using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Renames;

/// <summary>Follows the parameters that changed in the types that a rule renames.</summary>
internal sealed class ParameterUses(RenameRule rule, SourceFile file)
{
    private ApiDifference Api => file.Scope.Api;

    /// <summary>A named argument follows its parameter.</summary>
    public void RenameArgument(IdentifierNameSyntax name)
    {
        if (name.Meaning(file.Model) is not IParameterSymbol old || !IsInRenamedType(old))
        {
            return;
        }

        if (Api.Successor(old) is not { } parameter)
        {
            return;
        }

        var isNameGone = parameter.ContainingSymbol.Parameters().All(other => other.Name != old.Name);
        if (isNameGone)
        {
            file.StartRename(name, $"The parameter {old.Name} is now {parameter.Name}.")
                .Replace(name, NameSyntaxFacts.Escaped(parameter.Name));
        }
    }

    /// <summary>A <c>cref</c> to an overload that is gone names the only one that is left.</summary>
    public void DropParameters(NameMemberCrefSyntax cref)
    {
        if (cref is not { Parameters: { } parameters, Name: SimpleNameSyntax name })
        {
            return;
        }

        if (name.Meaning(file.Model) is not IMethodSymbol old || !IsInRenamedType(old))
        {
            return;
        }

        if (Api.Successor(old) is null && Api.Overloads(old.Definition()) is [IMethodSymbol])
        {
            file.StartRename(cref, $"{old.Name} now has other parameters.").Remove(parameters.Span);
        }
    }

    private bool IsInRenamedType(ISymbol symbol) =>
        symbol.ContainingType is { } owner && rule.NewTypeFor(owner, file) is not null;
}
