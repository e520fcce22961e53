using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Reads constructors' arguments, initializers, assignments and chains of setters as settings.</summary>
internal sealed class SettingReader
{
    private static readonly Wildcard AnyName = new("*");

    private readonly BuilderRule rule;
    private readonly ApiDifference api;
    private readonly Analyses analyses;

    public SettingReader(BuilderRule rule, ApiDifference api, Analyses analyses)
    {
        this.rule = rule;
        this.api = api;
        this.analyses = analyses;
        Chains = new(isSetter: method => NameOf(method) is not null);
    }

    public SetterChains Chains { get; }

    /// <summary>The setting's name, if it is a setter of the old library, and no operation that lives on.</summary>
    public string? NameOf(IMethodSymbol method)
    {
        if (method.IsStatic || method.Parameters.IsEmpty || !api.IsOld(method) || !ReturnsItselfOrNothing(method))
        {
            return null;
        }

        var name = rule.Setters.Select(setter => setter.Map(method.Name, AnyName)).OfType<string>().FirstOrDefault();
        return name is not null && api.Overloads(method.Definition()).Count == 0 ? name : null;
    }

    /// <summary>What an expression's own arguments and initializer set, and then the setters chained to it.</summary>
    public Setup From(IOperation start)
    {
        var settings = new List<Setting>();
        if (start is IObjectCreationOperation creation)
        {
            settings.AddRange(Setting.Of(creation.Arguments));
            settings.AddRange(creation.Entries().Select(entry => OfEntry(entry, creation.Constructor!)));
        }

        var setters = Chains.CallsOn(start).ToList();
        settings.AddRange(setters.Select(OfSetter));
        return new(start, setters.LastOrDefault() ?? start, settings);
    }

    /// <summary>Null unless the operation changes an object through a member of the old library.</summary>
    public Setup? Change(IOperation operation)
    {
        if (operation is IInvocationOperation call && Chains.IsSetter(call.TargetMethod))
        {
            return From(Chains.StartOf(call));
        }

        if (operation.ChangedCollection() is { } collection)
        {
            return collection is ILocalReferenceOperation variable
                ? OfMember(HeldBy(variable), operation, SettingChange.Other)
                : OfMember(collection, operation, SettingChange.OfCollection(operation));
        }

        return operation switch
        {
            ISimpleAssignmentOperation assignment =>
                OfMember(assignment.Target, operation, new([assignment.Value], SettingKind.Value)),
            IAssignmentOperation assignment => OfMember(assignment.Target, operation, SettingChange.Other),
            IIncrementOrDecrementOperation step => OfMember(step.Target, operation, SettingChange.Other),
            _ => null,
        };
    }

    private static bool ReturnsItselfOrNothing(IMethodSymbol method) =>
        method.ReturnsVoid || method.ReturnType.WithBases().Any(method.ContainingType.Is);

    private static Setting OfEntry(IOperation entry, ISymbol constructor) => entry switch
    {
        ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment =>
            new(target.Member.Name, target.Member, [assignment.Value], entry.Syntax.Span),
        IMemberInitializerOperation { InitializedMember: IMemberReferenceOperation target } nested =>
            SettingChange.OfEntries(nested.Initializer.Initializers).To(target.Member, entry),
        _ => new("An item", constructor, [], entry.Syntax.Span, SettingKind.Other),
    };

    private Setting OfSetter(IInvocationOperation call)
    {
        var setter = call.TargetMethod;
        var access = (call.Syntax as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax;
        var span = TextSpan.FromBounds(access?.OperatorToken.SpanStart ?? call.Syntax.SpanStart, call.Syntax.Span.End);
        var kind = setter.Parameters.Last().IsParams ? SettingKind.List : SettingKind.Value;
        return new(NameOf(setter)!, setter, Setting.ValuesOf(call.Arguments), span, kind);
    }

    /// <summary>The member that a variable is declared to hold, unless it is seen to be given something else.</summary>
    private IOperation? HeldBy(ILocalReferenceOperation variable)
    {
        // This spares most variables a search.
        var initializer = (variable.Local.Declaration() as VariableDeclaratorSyntax)?.Initializer;
        if (initializer?.Value is not MemberAccessExpressionSyntax)
        {
            return null;
        }

        return analyses.Origins.Of(variable).Values is [var only] ? only : null;
    }

    private Setup? OfMember(IOperation? target, IOperation whole, SettingChange change)
    {
        if (target?.AsWritten() is not IMemberReferenceOperation { Instance: { } owner, Member: var member })
        {
            return null;
        }

        // An initializer's entries are read with their object.
        var isEntry = owner is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver };
        return api.IsOld(member) && !isEntry ? new(owner.AsWritten(), whole, [change.To(member, whole)]) : null;
    }
}
