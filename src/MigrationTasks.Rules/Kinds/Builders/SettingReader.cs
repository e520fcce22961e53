using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>An expression that sets things on an object.</summary>
/// <param name="Target">The object: a <c>new</c>, or whatever else the expression starts from.</param>
/// <param name="Whole">The expression.</param>
/// <param name="Settings">In the order of the code.</param>
internal sealed record Setup(IOperation Target, IOperation Whole, IReadOnlyList<Setting> Settings);

/// <summary>Reads constructors' arguments, initializers, assignments and chains of setters as settings.</summary>
internal sealed class SettingReader(BuilderRule rule, ApiDifference api)
{
    private static readonly Wildcard AnyName = new("*");

    /// <summary>The setting's name, if the method is one of the old library's setters, and not an operation that lives on.</summary>
    public string? NameOf(IMethodSymbol method) => method is { IsStatic: false, Parameters.Length: > 0 } && api.IsOld(method) && (method.ReturnsVoid || ReturnsItself(method))
        && rule.Setters.Any(setter => setter.Matches(method.Name)) && api.Overloads(method.Definition()).Count == 0
        ? rule.Setters.Select(setter => setter.Map(method.Name, AnyName)).First(name => name is not null)
        : null;

    /// <summary>What an expression's own arguments and initializer set, and then the setters that are chained to it.</summary>
    public Setup From(IOperation start)
    {
        var settings = new List<Setting>();
        if (start is IObjectCreationOperation creation)
        {
            settings.AddRange(Setting.Of(creation.Arguments).Concat(creation.Initializer?.Initializers.Select(entry => Entry(entry, creation.Constructor!)) ?? []));
        }

        var whole = start;
        while (whole.Consumer() is IInvocationOperation call && call.Instance?.AsWritten() == whole && NameOf(call.TargetMethod) is { } name)
        {
            var from = (call.Syntax as InvocationExpressionSyntax)?.Expression is MemberAccessExpressionSyntax access ? access.OperatorToken.SpanStart : call.Syntax.SpanStart;
            var kind = call.TargetMethod.Parameters.Last().IsParams ? SettingKind.List : SettingKind.Value;
            settings.Add(new(name, call.TargetMethod, [.. call.Arguments.OrderBy(argument => argument.Parameter!.Ordinal).SelectMany(Setting.ValuesOf)], TextSpan.FromBounds(from, call.Syntax.Span.End), kind));
            whole = call;
        }

        return new(start, whole, settings);
    }

    /// <summary>Null unless the operation changes an object through a member of the old library.</summary>
    public Setup? Change(IOperation operation) => operation switch
    {
        IInvocationOperation call when NameOf(call.TargetMethod) is not null => From(Root(call)),
        _ when CollectionUses.ChangedCollection(operation) is { } collection => collection is ILocalReferenceOperation { Local: var local }
            ? OfMember(HeldBy(local, operation.SemanticModel!), operation, ([], SettingKind.Other))
            : OfMember(collection, operation, CollectionChanges.Added(operation)),
        ISimpleAssignmentOperation assignment => OfMember(assignment.Target, operation, ([assignment.Value], SettingKind.Value)),
        IAssignmentOperation or IIncrementOrDecrementOperation => OfMember(operation.ChildOperations.First(), operation, ([], SettingKind.Other)),
        _ => null,
    };

    /// <summary>What a chain of setters starts from.</summary>
    public IOperation Root(IOperation chain) => chain.AsWritten() is IInvocationOperation call && NameOf(call.TargetMethod) is not null ? Root(call.Instance!) : chain.AsWritten();

    /// <summary>The statements straight after one that only set more on the same variable, and so can join its chain.</summary>
    public IEnumerable<Setup> Following(IOperation statement, ISymbol? variable) => (statement.Parent is IBlockOperation or ISwitchCaseOperation ? statement.Parent.ChildOperations.ToList() : [])
        .SkipWhile(sibling => sibling != statement).Skip(1)
        .Select(next => next is IExpressionStatementOperation { Operation: var expression } && !next.Syntax.ContainsDirectives ? Change(expression) : null)
        .TakeWhile(next => next is not null && variable.Is(next.Target.Variable()) && (next.Target as IFieldReferenceOperation)?.Instance is null or IInstanceReferenceOperation
            && next.Settings.All(setting => setting.Kind != SettingKind.Other && !setting.Values.Any(value => MaySee(value, variable!))))
        .OfType<Setup>();

    /// <summary>Whether the value could tell that the statements before it have not yet run.</summary>
    private static bool MaySee(IOperation value, ISymbol variable) => value.DescendantsAndSelf().Any(part => variable.Is(part.Variable()))
        || (value.HasEffects() && (variable is not ILocalSymbol local || LocalOwnership.IsVisibleDuring(value, local)));

    /// <summary>The member that a variable stands for. The first test spares most variables a search of the file.</summary>
    private static IOperation? HeldBy(ILocalSymbol local, SemanticModel model) =>
        Variables.Declarator(local)?.Initializer?.Value is MemberAccessExpressionSyntax ? Variables.OnlyValue(local, model) : null;

    private static bool ReturnsItself(IMethodSymbol method) => method.ReturnType.WithBases().Any(method.ContainingType.Is);

    private static Setting Entry(IOperation entry, ISymbol constructor) => entry switch
    {
        ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment => new(target.Member.Name, target.Member, [assignment.Value], entry.Syntax.Span),
        IMemberInitializerOperation { InitializedMember: IMemberReferenceOperation target, Initializer.Initializers: var items }
            when items.Select(CollectionChanges.Added).ToList() is var added => new(
                target.Member.Name,
                target.Member,
                [.. added.SelectMany(item => item.Values)],
                entry.Syntax.Span,
                added.Select(item => item.Kind).Distinct().ToList() switch { [] => SettingKind.Items, [var kind] => kind, _ => SettingKind.Other }),
        _ => new("An item", constructor, [], entry.Syntax.Span, SettingKind.Other),
    };

    private Setup? OfMember(IOperation? target, IOperation whole, (IReadOnlyList<IOperation> Values, SettingKind Kind) change) =>
        target?.AsWritten() is IMemberReferenceOperation { Instance: { } instance, Member: var member } && api.IsOld(member)
        && instance is not IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
            ? new(instance.AsWritten(), whole, [new(member.Name, member, change.Values, whole.Syntax.Span, change.Kind)])
            : null;
}
