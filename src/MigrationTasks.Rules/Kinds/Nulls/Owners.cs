using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>Answers questions about the object whose member may be null: who made it, and who else sees it.</summary>
internal sealed class Owners(Analyses analyses, ApiDifference api)
{
    private const int MostStepsBack = 4;

    /// <summary>A response that is read straight from the call has no other name.</summary>
    public bool IsThrownAway(IOperation? owner)
    {
        if (owner is null)
        {
            return false;
        }

        var source = Awaits.SourceOf(owner);
        return api.IsOld(source.Symbol()) && (source is IInvocationOperation || IsThrownAway(source.Receiver()));
    }

    /// <summary>Whether this is the only place where the code can see the member of a response.</summary>
    public bool IsOnlyUse(IOperation reference)
    {
        if (reference is not IPropertyReferenceOperation { Instance: { } instance } member)
        {
            return false;
        }

        var owner = instance is IConditionalAccessInstanceOperation tested ? tested.Access().Operation : instance;
        if (owner is not ILocalReferenceOperation variable)
        {
            return IsThrownAway(owner);
        }

        return analyses.Origins.Of(variable).SurelyAll(IsThrownAway)
            && analyses.References.To(variable.Local, variable)
                .SurelyAll(use => use == variable || !CanReach(use, member.Property));
    }

    /// <summary>
    /// Whether everything that makes the owner, such as another method or a field, sets the member for good. That must
    /// be in this project, where the analyzer can see it too.
    /// </summary>
    public bool AreAllCreatedWith(IPropertyReferenceOperation member) => member.Instance is { } owner
        && IsCreatedWith(owner, member.Property, MostStepsBack)
        && !member.Root().Descendants().Any(target => MayBeGivenNull(target, member.Property));

    private static bool CanReach(IOperation owner, IPropertySymbol member)
    {
        var isForAnotherMember = owner.MemberUse() is IPropertyReferenceOperation other && !other.Property.Is(member);
        return !owner.IsWritten() && !isForAnotherMember;
    }

    private static bool MayBeGivenNull(IOperation target, ISymbol member) =>
        target.Assignment() is { } assignment && member.Is(target.Symbol()) && !assignment.Value.IsNewObject();

    private static string? ProjectOf(IOperation code) => code.SemanticModel!.Compilation.AssemblyName;

    private bool IsCreatedWith(IOperation owner, ISymbol member, int stepsLeft)
    {
        if (owner.Unconverted() is IObjectCreationOperation creation)
        {
            var entries = creation.Entries().OfType<ISimpleAssignmentOperation>();
            return entries.Any(entry => member.Is(entry.AssignedMember()) && entry.Value.IsNewObject());
        }

        if (stepsLeft == 0)
        {
            return false;
        }

        var origins = analyses.Origins.Of(owner.Unconverted());
        return origins.Values.Count > 0 && origins.SurelyAll(
            origin => ProjectOf(origin) == ProjectOf(owner) && IsCreatedWith(origin, member, stepsLeft - 1));
    }
}
