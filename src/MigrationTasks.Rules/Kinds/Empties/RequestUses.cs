using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>What one body does with a request, and with its member that may be left empty.</summary>
internal sealed class RequestUses(EmptyContext context, EmptySource source, IOperation body)
{
    public EmptySource Source => source;

    public IOperation Body => body;

    /// <summary>The place that holds the request; null if it has no name.</summary>
    public AccessPath? Owner { get; } = AccessPath.Of(source.Owner);

    /// <summary>Null if the body never names the member of this request.</summary>
    public IOperation? FirstMention => Naming(source.Path).FirstOrDefault();

    public IEnumerable<IOperation> MemberUses => Naming(source.Path).Select(Assignments.AsUsed);

    /// <summary>Whether the body reads or fills the member.</summary>
    public bool IsMemberUsed => MemberUses.Any(use => !use.IsWritten());

    /// <summary>Where the request is passed, returned or stored, and may by then be as the source left it.</summary>
    public IEnumerable<IOperation> HandOvers => Naming(Owner).Where(use => IsHandOver(use) && MayFollowSource(use));

    public bool IsHandedOn => HandOvers.Any();

    public bool IsSent => HandOvers.Any(IsSend);

    public static IOperation? LoopAround(IOperation operation) =>
        operation.Ancestors().OfType<ILoopOperation>().FirstOrDefault();

    /// <summary>The body's expressions that name a place.</summary>
    public IEnumerable<IOperation> Naming(AccessPath? place) =>
        place is null ? [] : body.Descendants().Where(use => IsName(use) && AccessPath.Of(use) == place);

    /// <summary>Whether it is an argument of the library's method, or of one that passes it on to that.</summary>
    public bool IsSend(IOperation request) => request.Outermost().Parent is IArgumentOperation
        && context.Analyses.Escapes.AliasesOf(request).Values.Any(IsPassedToLibrary);

    /// <summary>Whether the code declares the variable that holds the request.</summary>
    public bool IsDeclaredIn(IOperation code) => Owner is { StartsAtVariable: true, Start.Symbol: { } variable }
        && variable.Locations.Any(declaration => code.Syntax.Span.Contains(declaration.SourceSpan));

    /// <summary>Whether the request is made here, and never leaves its local variable.</summary>
    public bool StaysInBody() => Owner is { Owner: null, Symbol: ILocalSymbol } && !IsHandedOn && IsCreatedInBody();

    private static bool IsName(IOperation use) =>
        use is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation && !use.IsImplicit;

    private static bool IsHandOver(IOperation request) =>
        !request.IsWritten() && !request.IsTestedHere() && request.MemberUse() is not IPropertyReferenceOperation;

    private bool IsCreatedInBody() => body.Descendants()
        .OfType<IObjectCreationOperation>()
        .Any(creation => AccessPath.Of(creation.Destination()) == Owner);

    /// <summary>In a loop, an earlier use follows in the next round, unless each round has its own request.</summary>
    private bool MayFollowSource(IOperation use) => use.IsAfter(source.Site)
        || (LoopAround(use) is { } loop && source.Site.IsIn(loop) && !IsDeclaredIn(loop))
        || IsInOtherLocalFunction(source.Site, use)
        || IsInOtherLocalFunction(use, source.Site);

    /// <summary>A local function may be called before or after the place where it stands.</summary>
    private static bool IsInOtherLocalFunction(IOperation code, IOperation other) =>
        code.Ancestors().OfType<ILocalFunctionOperation>().Any(function => !other.IsIn(function));

    private bool IsPassedToLibrary(IOperation value) =>
        value.Outermost().Parent is IArgumentOperation { Parent: IInvocationOperation call }
        && context.Api.IsOld(call.TargetMethod);
}
