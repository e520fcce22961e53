using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Rules.Patterns;

/// <summary>An adapter, compiled against one project's new references.</summary>
/// <param name="Definition">What the recipe says.</param>
/// <param name="Value">The bare placeholder, which has the type that the code has.</param>
/// <param name="To">The type that the library has.</param>
/// <param name="Write">The conversion on the way in.</param>
/// <param name="Read">The conversion on the way out.</param>
internal sealed record Adapter(
    AdapterDefinition Definition, BoundCode Value, ITypeSymbol To, BoundCode? Write, BoundCode? Read)
{
    /// <summary><see cref="Read"/> for a value that may be null, if it can be written so.</summary>
    public BoundCode? ReadOrNull { get; init; } = Read;

    /// <summary><see cref="Read"/> without a <c>?.</c> at its start.</summary>
    public BoundCode? ReadNonNull { get; init; } = Read;

    /// <summary>The same for reading a nullable value type, if that can be written with <c>?.</c>.</summary>
    public Adapter? Lifted { get; init; }

    public Rule Rule => Definition.Rule;

    public ITypeSymbol From => Value.Method.Parameters[0].Type;

    /// <summary>The type of what <see cref="Write"/> gives.</summary>
    public ITypeSymbol Written => Write!.Model.GetTypeInfo(Write.Expression()).Type ?? To;

    public bool RepeatsValue =>
        Write!.Expression().DescendantTokens().Count(token => token.ValueText == AdapterDefinition.Placeholder) > 1;

    /// <summary>Whether <see cref="Read"/> only spells out a conversion that C# makes by itself.</summary>
    public bool IsImplicit => Read?.Expression() is CastExpressionSyntax { Expression: IdentifierNameSyntax }
        && Read.Model.Compilation.ClassifyCommonConversion(To, From).IsImplicit;

    /// <summary>An expression of the user's, as what the placeholder stands for.</summary>
    public Match Match(IOperation value)
    {
        var captures = new Dictionary<string, Capture> { [AdapterDefinition.Placeholder] = new([value]) };
        return new(Value, value, captures, new Dictionary<string, ITypeSymbol>());
    }
}
