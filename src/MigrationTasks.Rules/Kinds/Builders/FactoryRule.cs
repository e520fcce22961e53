using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

[RuleKind("factory")]
[Description("Turns new T(arguments) into T.Create(arguments), where the constructor is gone and a static method of the new type takes the same arguments.")]
internal sealed class FactoryRule : Rule
{
    [Description("The names of such methods, to try in turn.")]
    public required IReadOnlyList<string> Methods { get; init; }

    public override void Bind(RuleScope scope)
    {
        var adapters = Adapters.Of(scope.Context);
        scope.OnOperation<IObjectCreationOperation>((creation, file) =>
        {
            if (creation is { Initializer: null, Constructor: { } constructor, Syntax: BaseObjectCreationExpressionSyntax { ArgumentList: { } list } }
                && scope.Api.IsOld(constructor) && adapters.Arguments(constructor, creation.Arguments) is null
                && scope.Api.Successor(constructor.ContainingType) is INamedTypeSymbol type)
            {
                Rewrite(creation, list, type, adapters, file);
            }
        });
    }

    private static bool SkipsParameter(IObjectCreationOperation creation) => creation.Arguments.OrderBy(argument => argument.Parameter!.Ordinal)
        .SkipWhile(argument => argument.ArgumentKind != ArgumentKind.DefaultValue).Any(argument => Setting.ValuesOf(argument).Count > 0);

    private void Rewrite(IObjectCreationOperation creation, ArgumentListSyntax list, INamedTypeSymbol type, Adapters adapters, SourceFile file)
    {
        List<IOperation> values = [.. creation.Arguments.OrderBy(argument => argument.Parameter!.Ordinal).SelectMany(Setting.ValuesOf)];
        var (name, arguments) = Methods
            .Select(name => (name, Arguments: adapters.Fit(type.GetMembers(name).Where(member => Makes(member, type)).Select(member => member.Parameters()), values, [.. creation.Constructor!.Parameters.Select(parameter => parameter.Name)])))
            .FirstOrDefault(method => method.Arguments is not null);
        if (arguments is null)
        {
            return;
        }

        if (SkipsParameter(creation) || Routes.Disturbs([.. values.Select(value => value.AsWritten())]))
        {
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, creation.Syntax, $"Call {type.Name}.{name} by hand: the arguments are not in the parameters' order.");
            return;
        }

        var change = file.Change(creation.Syntax, $"{type.Name} is now made by {type.Name}.{name}.").Confirmed();
        var passed = arguments.All(argument => argument.Adapter is null) && list.Arguments.All(argument => argument.NameColon is null)
            ? (Snippet)$"{list}"
            : (Snippet)$"({Snippet.Join(", ", arguments.Select(argument => argument.Write(change, file)))})";
        change.Replace(creation.Syntax, $"{LostComments.Of(creation.Syntax, passed)}{TypeSpelling.InPlaceOf(creation, type, file)}.{name}{passed}");
    }

    private static bool Makes(ISymbol member, INamedTypeSymbol type) =>
        member is IMethodSymbol { IsStatic: true, DeclaredAccessibility: Accessibility.Public } method && method.ReturnType.WithBases().Any(type.Is);
}
