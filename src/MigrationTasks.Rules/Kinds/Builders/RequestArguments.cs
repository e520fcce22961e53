using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Gathers a call's separate arguments into the request that the method now takes. Those that the request lacks follow it.</summary>
internal sealed class RequestArguments(Builders builders, SourceFile file)
{
    public void Rewrite(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!builders.Api.IsOld(method) || method.IsExtensionMethod || call.Syntax is not InvocationExpressionSyntax syntax || builders.Api.Successor(method) is not null
            || builders.Adapters.Arguments(method, call.Arguments) is not null || call.IsInExpressionTree())
        {
            return;
        }

        string? problem = null;
        foreach (var overloads in builders.Api.Overloads(method.Definition()).Where(other => other.Parameters().Count > 0).GroupBy(other => other.Parameters()[0].Type, SymbolEqualityComparer.Default))
        {
            if (builders.Of(overloads.Key as ITypeSymbol) is { } builder && !builder.Product.Is(builders.For(method.Parameters.FirstOrDefault()?.Type)?.Product))
            {
                problem = Rewrite(call, syntax.ArgumentList, builder, overloads);
                if (problem is null)
                {
                    return;
                }
            }
        }

        if (problem is not null)
        {
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, syntax, problem);
        }
    }

    /// <summary>Null if it is done, else what a person must do.</summary>
    private string? Rewrite(IInvocationOperation call, ArgumentListSyntax list, Builder builder, IEnumerable<ISymbol> overloads)
    {
        var routes = new Routes(builders);
        var inRequest = Setting.Of(call.Arguments).Where(setting => !setting.IsOmitted || routes.Has(builder, setting))
            .ToLookup(setting => setting.IsOmitted || routes.Find(builder, setting) is not null);
        var routing = routes.To(builder, inRequest[true]);
        string[] others = [.. inRequest[false].Select(setting => setting.Name)];
        var rest = builders.Adapters.Fit(overloads.Select(other => (IReadOnlyList<IParameterSymbol>)[.. other.Parameters().Skip(1)]), [.. inRequest[false].SelectMany(setting => setting.Values)], others);
        var problem = routing.Problem ?? (rest is null ? (others.Length > 0 ? $"nothing takes {string.Join(" and ", others)}" : "the method needs more arguments")
            : Routes.Disturbs([.. routing.Routes.SelectMany(route => route.Values).Concat(rest).Select(value => value.Value)]) ? "the arguments would be evaluated in another order"
            : null);
        if (problem is not null)
        {
            return $"{call.TargetMethod.Name} now takes a {builder.Product.Name}. Build it by hand: {problem}.";
        }

        builders.Taken.Add(call);
        var change = file.Change(call.Syntax, $"{call.TargetMethod.Name} now takes a {builder.Product.Name}.").Confirmed();
        var span = list.Arguments.Count > 0 ? list.Arguments.Span : new TextSpan(list.CloseParenToken.SpanStart, 0);
        var writer = new ChainWriter(builders, change, file);
        var request = writer.Write(writer.Start(builder), routing.Routes, span, call);
        change.Replace(span, Snippet.Join(", ", [request, .. rest!.Select(value => value.Write(change, file))]));
        return null;
    }
}
