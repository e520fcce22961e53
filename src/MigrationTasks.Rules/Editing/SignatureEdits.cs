using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>The ways to change a signature, in its declaration and in the <c>cref</c>s that must follow it.</summary>
internal static class SignatureEdits
{
    public static Change Rename(this Change change, SignatureSyntax signature, string name) =>
        change.Replace(signature.Name, name);

    /// <summary>Makes a member's or a parameter's type nullable, where it is declared or in a <c>cref</c>.</summary>
    public static Change MakeNullable(this Change change, TypeSyntax type) => change.Replace(type, $"{type}?");

    /// <summary>Names another type of the same namespace, and keeps the qualifier and the type arguments.</summary>
    /// <param name="change">Takes the edit.</param>
    /// <param name="name">A declared type or a part of one, also in a <c>cref</c>.</param>
    /// <param name="type">The new type's definition.</param>
    /// <param name="model">The name's file.</param>
    public static Change Retype(this Change change, SimpleNameSyntax name, INamedTypeSymbol type, SemanticModel model)
    {
        if ((name.Parent as QualifiedNameSyntax)?.Right == name)
        {
            return change.Replace(name.Identifier, type.Name);
        }

        // An alias stands for the type arguments too.
        if (model.GetAliasInfo(name)?.Target is INamedTypeSymbol aliased)
        {
            var constructed = aliased.Arity == 0 ? type : type.Construct([.. aliased.TypeArguments]);
            return change.Replace(name.Identifier, $"{constructed}");
        }

        var isTaken = model.LookupNamespacesAndTypes(name.SpanStart, name: type.Name)
            .Any(other => other.FullName() != type.FullName());
        return change.Replace(name.Identifier, isTaken ? type.FullName() : type.Name);
    }

    /// <summary>Only a method with no body, or one that does nothing but give a value.</summary>
    public static bool CanBecomeProperty(this SignatureSyntax signature)
    {
        var isAsync = signature.Declaration.Modifiers.Any(SyntaxKind.AsyncKeyword);
        if (isAsync || signature.Declaration is not MethodDeclarationSyntax method)
        {
            return false;
        }

        return method.Body is null || (method.Body.Statements is [ReturnStatementSyntax] && !method.Body.HasComments());
    }

    /// <summary>Makes a read-only property of a method that <see cref="CanBecomeProperty"/>.</summary>
    public static Change MakeProperty(this Change change, SignatureSyntax method, string name)
    {
        var start = method.Name.SpanStart;
        var toEnd = TextSpan.FromBounds(start, method.Declaration.Span.End);
        return method.Declaration switch
        {
            MethodDeclarationSyntax { Body.Statements: [ReturnStatementSyntax { Expression: { } value }] } =>
                change.Replace(toEnd, $"{name} => {value};"),
            MethodDeclarationSyntax { ExpressionBody: null } => change.Replace(toEnd, $"{name} {{ get; }}"),
            _ => change.Replace(TextSpan.FromBounds(start, method.Parameters!.Span.End), name),
        };
    }

    /// <summary>Points a <c>cref</c> at what takes its member's place. Only a method keeps the parameters.</summary>
    public static Change RenameInCref(this Change change, SimpleNameSyntax name, MemberRename rename)
    {
        var member = rename.Member;
        var end = member is IMethodSymbol ? name.Identifier.Span.End : name.Parent!.Span.End;
        if (rename.StaysInPlace)
        {
            return change.Replace(TextSpan.FromBounds(name.SpanStart, end), member.Name);
        }

        var qualified = TextSpan.FromBounds(name.Whole().SpanStart, end);
        return change.Replace(qualified, $"{member.ContainingType}.{member.Name}");
    }
}
