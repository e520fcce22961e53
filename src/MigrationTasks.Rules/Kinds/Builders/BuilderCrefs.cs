using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>
/// Points a <c>cref</c> to a constructor or setter that is gone at the property, or else at the method that gives the
/// builder.
/// </summary>
internal sealed class BuilderCrefs(Builders builders, SourceFile file)
{
    public void Rewrite(NameMemberCrefSyntax member)
    {
        var cref = member.Parent as QualifiedCrefSyntax ?? (CrefSyntax)member;
        if (file.Model.GetSymbolInfo(cref).Symbol is not IMethodSymbol old
            || builders.For(old.ContainingType) is not { Product: { Arity: 0 } product }
            || builders.Api.Successor(old) is not null)
        {
            return;
        }

        var setting = builders.Reader.NameOf(old);
        if (setting is null && old.MethodKind != MethodKind.Constructor)
        {
            return;
        }

        var property = setting is null ? null : product.Find(setting).OfType<IPropertySymbol>().FirstOrDefault();
        var change = file.Change(cref, $"{product.Name} is now immutable, and made by a builder.").Confirmed();
        change.Replace(cref, $"{product}.{property?.Name ?? builders.Rule.Start}");
    }
}
