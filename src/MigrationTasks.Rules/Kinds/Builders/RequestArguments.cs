using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>
/// Gathers a call's separate arguments into the request that the method now takes. Those that the request lacks follow
/// it.
/// </summary>
internal sealed class RequestArguments(Builders builders, SourceFile file)
{
    public void Rewrite(IInvocationOperation call)
    {
        if (call.Syntax is not InvocationExpressionSyntax syntax || !HasLostItsOverload(call))
        {
            return;
        }

        Request? blocked = null;
        foreach (var request in Requests(call))
        {
            if (!request.Routing.IsBlocked)
            {
                Write(call, syntax.ArgumentList, request);
                return;
            }

            blocked = request;
        }

        if (blocked is not null)
        {
            var message = $"{NowTakes(call, blocked)} Build it by hand: {blocked.Routing.Problem}.";
            file.ReportUnlessHandled(ShapeCodes.NotBuildable, syntax, message);
        }
    }

    private static string NowTakes(IInvocationOperation call, Request request) =>
        $"{call.TargetMethod.Name} now takes a {request.Builder.Product.Name}.";

    private static Request Blocked(Builder builder, string problem) => new(builder, Routing.Blocked(problem), []);

    private bool HasLostItsOverload(IInvocationOperation call) => builders.IsGone(call.TargetMethod)
        && !call.TargetMethod.IsExtensionMethod
        && builders.Adapters.Arguments(call.TargetMethod, call.Arguments) is null
        && !call.IsInExpressionTree();

    /// <summary>One for each type with a builder that a new overload takes first, and the old one did not.</summary>
    private IEnumerable<Request> Requests(IInvocationOperation call)
    {
        var takenBefore = builders.For(call.TargetMethod.Parameters.FirstOrDefault()?.Type)?.Product;
        var byFirstType = builders.Api.Overloads(call.TargetMethod.Definition())
            .Select(overload => overload.Parameters())
            .Where(parameters => parameters.Count > 0)
            .GroupBy(parameters => parameters[0].Type, SymbolEqualityComparer.Default);
        foreach (var overloads in byFirstType)
        {
            if (builders.Of(overloads.Key as ITypeSymbol) is { } builder && !builder.Product.Is(takenBefore))
            {
                yield return Plan(call, builder, overloads);
            }
        }
    }

    private Request Plan(
        IInvocationOperation call, Builder builder, IEnumerable<IReadOnlyList<IParameterSymbol>> overloads)
    {
        var goesIntoRequest = Setting.Of(call.Arguments)
            .Where(setting => !setting.IsOmitted || Search(setting).MethodOn(builder) is not null)
            .ToLookup(setting => setting.IsOmitted || Search(setting).RouteOn(builder) is not null);
        var routing = new Router(builders, file).To(builder, goesIntoRequest[true]);
        if (routing.IsBlocked)
        {
            return new(builder, routing, []);
        }

        string[] names = [.. goesIntoRequest[false].Select(setting => setting.Name)];
        List<IOperation> values = [.. goesIntoRequest[false].SelectMany(setting => setting.Values)];
        var laterParameters = overloads.Select(parameters => parameters.Skip(1).ToList());
        if (builders.Adapters.Fit(laterParameters, values, names) is not { } rest)
        {
            var leftOver = string.Join(" and ", names);
            return Blocked(builder, names.Length > 0 ? $"nothing takes {leftOver}" : "the method needs more arguments");
        }

        if (PassedValue.ProblemWith(rest) is { } problem)
        {
            return Blocked(builder, problem);
        }

        return EvaluationOrder.CanReorder([.. routing.Values.Concat(rest).Select(value => value.Value)])
            ? new(builder, routing, rest)
            : Blocked(builder, "the arguments would be evaluated in another order");
    }

    private SetterSearch Search(Setting setting) => new(builders, setting);

    private void Write(IInvocationOperation call, ArgumentListSyntax list, Request request)
    {
        file.State<ChainedCode>().Add(call);
        var change = file.Change(call.Syntax, NowTakes(call, request)).Confirmed();
        var span = list.Arguments.Count > 0 ? list.Arguments.Span : new TextSpan(list.CloseParenToken.SpanStart, 0);
        var writer = new ChainWriter(builders, change, file);
        var chain = writer.Write(new(writer.Start(request.Builder), request.Routing.Routes, span, call));
        change.Replace(span, Snippet.Join(", ", [chain, .. request.Rest.Select(value => value.Write(change, file))]));
    }

    /// <summary>One way to make the call.</summary>
    /// <param name="Builder">That of the request.</param>
    /// <param name="Routing">What goes into it, or why the call cannot be made this way.</param>
    /// <param name="Rest">The arguments that follow it.</param>
    private sealed record Request(Builder Builder, Routing Routing, IReadOnlyList<PassedValue> Rest);
}
