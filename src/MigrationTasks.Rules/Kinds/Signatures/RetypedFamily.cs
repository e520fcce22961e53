using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Signatures;

/// <summary>Writes the interfaces of one family of classes in the code that they reach.</summary>
/// <param name="classes">As one project sees them.</param>
/// <param name="code">Searching for it costs time, so it is asked last.</param>
internal sealed class RetypedFamily(ClassFamily classes, Lazy<RetypedCode> code)
{
    public ClassFamily Classes => classes;

    /// <param name="name">A name of one of the classes, or of an alias for it.</param>
    /// <param name="type">That class.</param>
    /// <param name="file">The name's file.</param>
    public void Retype(SimpleNameSyntax name, INamedTypeSymbol type, SourceFile file)
    {
        var contract = classes.InterfaceOf(type)!;
        var reason = $"The library now gives an {contract.Name} where it gave a {type.Name}.";
        if (MustNameInterface(name, file.Model))
        {
            file.Change(name, reason).Retype(name, contract, file.Model);
        }
        else if (IsHiddenByRetypedValue(name, type, file.Model))
        {
            file.Change(name, reason).Replace(name, type.FullName());
        }
    }

    /// <summary>Some members still ask for the class. What the library makes is still one.</summary>
    public void CastBack(IArgumentOperation argument, SourceFile file)
    {
        if (argument is not { Parameter: { RefKind: RefKind.None } parameter, Syntax: ArgumentSyntax syntax })
        {
            return;
        }

        var contract = classes.InterfaceOf(parameter.OriginalDefinition.Type);
        if (contract is null || !classes.HasClass(argument.Value.AsWritten().Type))
        {
            return;
        }

        var value = syntax.Expression;
        var isNewObject = value is BaseObjectCreationExpressionSyntax;
        if (!isNewObject && StillTakesClass(parameter, file.Scope.Api) && code.Value.MayInclude(value))
        {
            var reason = $"This is an {contract.Name} now, and the member still takes a {parameter.Type.Name}.";
            file.Change(value, reason).Replace(value, $"({parameter.Type}){value:operand}");
        }
    }

    /// <summary>Only the class can be created, inherited from, or asked for a static member.</summary>
    private static bool DeclaresType(SimpleNameSyntax name)
    {
        var type = name.Parent is QualifiedNameSyntax qualified && qualified.Right == name ? name.Parent : name;
        return type.Parent is not (ObjectCreationExpressionSyntax or BaseTypeSyntax or MemberAccessExpressionSyntax
            or QualifiedNameSyntax or UsingDirectiveSyntax or NameEqualsSyntax or ArgumentSyntax);
    }

    private bool MustNameInterface(SimpleNameSyntax name, SemanticModel model)
    {
        if (name.IsPartOfStructuredTrivia())
        {
            return CrefSignature.Around(name, model) is { } cref && code.Value.MayRetype(cref.Member);
        }

        return DeclaresType(name) && code.Value.MayInclude(name);
    }

    /// <summary>A property may share its type's name only while it has that type: <c>Table Table</c>.</summary>
    private bool IsHiddenByRetypedValue(SimpleNameSyntax name, INamedTypeSymbol type, SemanticModel model)
    {
        if (name is not IdentifierNameSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Expression != name)
        {
            return false;
        }

        return model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText)
            .Any(namesake => type.Is(namesake.ValueType()) && code.Value.MayRetype(namesake));
    }

    private bool StillTakesClass(IParameterSymbol parameter, ApiDifference api) =>
        parameter.DeclaringSyntaxReferences.IsEmpty && classes.HasClass(api.Successor(parameter)?.ValueType());
}
