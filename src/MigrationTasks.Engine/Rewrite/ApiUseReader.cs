using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Lists a file's uses of the old library, whether or not any rule knows of them.</summary>
internal sealed class ApiUseReader(ApiDifference api)
{
    private readonly Lazy<HashSet<string>> typeNames = new(() =>
    [
        .. api.OldAssemblies.SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .SelectMany(type => new[] { type.Name, type.Name.Replace(nameof(Attribute), "") }),
    ]);

    public List<ApiUse> Read(SemanticModel model, CancellationToken cancellation)
    {
        var members = model.AllOperations(cancellation).Select(OfMember).OfType<ApiUse>().ToList();

        // A new is one use, of its constructor.
        var created = members.Select(use => (use.Syntax as ObjectCreationExpressionSyntax)?.Type).ToHashSet();
        var types = model.SyntaxTree.GetRoot(cancellation).DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => typeNames.Value.Contains(name.Identifier.ValueText) && !created.Contains(name.Whole()))
            .Select(name => OfType(name, model))
            .OfType<ApiUse>();
        return [.. members.Concat(types).Where(use => !IgnoredLines.Covers(use.Syntax))];
    }

    /// <summary>The token that stands for the member in a call, a member access or a <c>new</c>.</summary>
    public static SyntaxToken NameIn(SyntaxNode use) => use switch
    {
        InvocationExpressionSyntax call => NameIn(call.Expression),
        MemberAccessExpressionSyntax access => access.Name.Identifier,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier,
        ElementAccessExpressionSyntax element => element.ArgumentList.OpenBracketToken,
        _ => use.GetFirstToken(),
    };

    private ApiUse? OfType(SimpleNameSyntax name, SemanticModel model) =>
        name.Meaning(model) is INamedTypeSymbol type && api.IsOld(type) ? new(type, name.Identifier.Span, name) : null;

    private ApiUse? OfMember(IOperation use)
    {
        var isUse = use is IInvocationOperation or IMemberReferenceOperation or IObjectCreationOperation;
        if (!isUse || use.IsImplicit || use.Member() is not { } member || !api.IsOld(member))
        {
            return null;
        }

        var giver = use.Receiver() is { } receiver ? GiverOf(receiver) : null;
        var found = new ApiUse(member, NameIn(use.Syntax).Span, use.Syntax) { ReceivedFrom = giver };
        if (use.Assignment() is ISimpleAssignmentOperation assignment)
        {
            return found with { Syntax = assignment.Syntax, IsGivenOwnValue = GiverOf(assignment.Value) is null };
        }

        var arguments = use.ChildOperations.OfType<IArgumentOperation>().Where(passed => passed.Parameter is not null);
        return found with { Arguments = [.. arguments.Select(Describe)], Result = ResultOf(use) };
    }

    private PassedArgument Describe(IArgumentOperation argument) => new(
        argument.Parameter!,
        IsOmitted: argument.ArgumentKind == ArgumentKind.DefaultValue,
        IsFromLibrary: GiverOf(argument.Value) is not null);

    /// <summary>The member of the library that gives a value; null if none does.</summary>
    private ISymbol? GiverOf(IOperation value)
    {
        var source = value is IConditionalAccessInstanceOperation tested ? tested.Access().Operation : value;
        var member = Awaits.SourceOf(source.AsWritten()).Member();
        return api.IsOld(member) ? member : null;
    }

    private UseResult? ResultOf(IOperation use)
    {
        var value = Awaits.ResultOf(use) ?? use;
        while (value.Parent is IConditionalAccessOperation access && access.WhenNotNull == value)
        {
            value = Awaits.ResultOf(access) ?? access;
        }

        var isOnlyNamed = use is IMethodReferenceOperation or IEventReferenceOperation
            || use.Parent is INameOfOperation or IMemberInitializerOperation;
        if (isOnlyNamed || value is not { Syntax: ExpressionSyntax syntax, Type: { } type })
        {
            return null;
        }

        var takenAs = value.Parent is IConversionOperation { IsImplicit: true, Type: { } target } ? target : type;
        return new(syntax, type, takenAs, FateOf(value));
    }

    private ResultFate FateOf(IOperation value)
    {
        var consumer = value.Consumer();
        if (consumer is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation })
        {
            return ResultFate.Ignored;
        }

        if (value.Type.IsCollection() && value.MemberUse().PlatformName() is "Count" or "Length")
        {
            return ResultFate.Ignored;
        }

        if (value.AsNullTest() is not null || consumer.PlatformName() == nameof(Nullable<>.HasValue))
        {
            return ResultFate.TestedForNull;
        }

        if (api.IsOld(value.MemberUse().Member()))
        {
            return ResultFate.GivenToLibrary;
        }

        var taker = (consumer as IArgumentOperation)?.Parameter ?? consumer?.AssignedMember();
        var takesAnything = taker?.OriginalDefinition.ValueType()
            is ITypeParameterSymbol or { SpecialType: SpecialType.System_Object };
        return api.IsOld(taker) && !takesAnything ? ResultFate.GivenToLibrary : ResultFate.Used;
    }
}
