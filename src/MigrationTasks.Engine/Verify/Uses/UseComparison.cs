using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Verify.Uses;

/// <summary>Compares one use of the library before and after: what it binds to, and what it gives.</summary>
internal sealed class UseComparison(RuleContext context, EditedFile after)
{
    private readonly ApiDifference api = context.Api;
    private readonly IReadOnlyList<HandledTypeChanges> handled = context.Facts<HandledTypeChanges>();

    /// <summary>What a person must be told; null if the use means the same, or a rule has seen to it.</summary>
    public string? Difference(ApiUse use)
    {
        // What is wrong with a type shows as an error, or at the uses of its members.
        if (use.Symbol is ITypeSymbol || (after.Keeps(use.Name) && IsAsItWas(use)))
        {
            return null;
        }

        return ResultDifference(use) ?? BindingDifference(use);
    }

    private static string Short(ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.None)
        .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static string NameOf(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor }
        ? $"new {member.ContainingType.Name}"
        : $"{member.ContainingType.Name}.{member.Name}";

    /// <summary>Whether the declarations alone show that any use of it means the same, which saves binding.</summary>
    private bool IsAsItWas(ApiUse use)
    {
        // Another class of receiver has other members.
        if (use.ReceivedFrom is { } giver && !HasItsSignature(giver.Definition()))
        {
            return false;
        }

        var member = use.Symbol;
        if (member is IMethodSymbol or IPropertySymbol { IsIndexer: true })
        {
            // A new overload can take a call away from the old one.
            var overloads = member.ContainingType.OriginalDefinition.GetMembers(member.Name);
            var successors = api.Successor(member)?.ContainingType.GetMembers(member.Name);
            return overloads.Length == successors?.Length && overloads.All(HasItsSignature);
        }

        return HasItsSignature(member.Definition());
    }

    private bool HasItsSignature(ISymbol member) =>
        api.Successor(member) is { } successor
        && successor.Name == member.Name
        && (IsHandled(member) || api.IsSameKindOfValue(member.ValueType(), successor.ValueType()))
        && member.Parameters().Zip(successor.Parameters()).All(pair => IsSameParameter(pair.First, pair.Second));

    private bool IsSameParameter(IParameterSymbol old, IParameterSymbol now) =>
        old.Name == now.Name && TakesTheSame(old.Type, now.Type) && HasSameDefault(old, now);

    private bool IsHandled(ISymbol member) => handled.Any(promise => promise.Contains(member));

    private string? ResultDifference(ApiUse use)
    {
        if (use.Result is not { } before || IsHandled(use.Symbol))
        {
            return null;
        }

        // A conversion that is written behind the ?. leaves no expression with the old value to compare.
        if (before.Syntax.Parent is ConditionalAccessExpressionSyntax access && !after.Keeps(access.OperatorToken.Span))
        {
            return null;
        }

        if (after.InPlaceOf(before.Syntax, use.Name) is not { Type: { } type } now)
        {
            return null;
        }

        var isNewTask = Awaits.IsTaskOrAwaiter(type) && !Awaits.IsTaskOrAwaiter(before.Type);
        if (isNewTask && !Awaits.IsWaitingStep(now.Parent))
        {
            return $"{NameOf(use.Symbol)} now gives a task, and nothing here waits for it. Await it.";
        }

        if (api.IsSameKindOfValue(before.Type, type) || CannotTell(before, now))
        {
            return null;
        }

        return $"{NameOf(use.Symbol)} now gives {Short(type)}, not {Short(before.Type)}. "
            + "Convert the value, or check the code that takes it.";
    }

    /// <summary>Whether the code around the value does the same with its new type.</summary>
    private bool CannotTell(UseResult before, IOperation now)
    {
        if (before.Fate is ResultFate.Ignored or ResultFate.GivenToLibrary)
        {
            return true;
        }

        if (before.Fate == ResultFate.TestedForNull)
        {
            return now.Type!.IsReferenceType || now.Type.NullableUnderlyingType() is not null;
        }

        // The object has a new class, and each use of its members is compared by itself.
        if (api.IsOld(before.Type) && api.Successor(before.Type) is null)
        {
            return true;
        }

        return now.Parent is IConversionOperation { Type: { SpecialType: not SpecialType.System_Object } takenAs }
            && takenAs.TypeKind != TypeKind.Dynamic
            && api.IsSameKindOfValue(before.TakenAs, takenAs);
    }

    private string? BindingDifference(ApiUse use)
    {
        if (!after.KeepsOrRenames(use.Name) || after.UseNamedAt(use.Name) is not { } now)
        {
            return null;
        }

        var member = now.Member()!;
        if (!after.Keeps(use.Name) && api.Overloads(use.Symbol.Definition()).All(other => other.Name != member.Name))
        {
            // It has become a chain of members, of which this is the first.
            return null;
        }

        if (member.ContainingAssembly.Locations.Any(place => place.IsInSource))
        {
            return $"This was {NameOf(use.Symbol)}, and is now your own {NameOf(member)}. Check that it does the same.";
        }

        // A rule that wrote what is passed has chosen where it goes.
        if (after.IsRewrittenWithin(TextSpan.FromBounds(use.Name.End, use.Syntax.Span.End)))
        {
            return null;
        }

        if (use.IsGivenOwnValue && !TakesTheSame(use.Symbol.ValueType(), member.ValueType()))
        {
            return $"{NameOf(use.Symbol)} now takes {Short(member.ValueType()!)}, not "
                + $"{Short(use.Symbol.ValueType()!)}. Check that this value means the same to it.";
        }

        var arguments = now.ChildOperations.OfType<IArgumentOperation>().ToList();
        return ArgumentDifference(use, arguments) ?? DefaultDifference(use, arguments);
    }

    private string? ArgumentDifference(ApiUse use, List<IArgumentOperation> arguments)
    {
        var before = use.Arguments.Where(argument => !argument.IsOmitted);
        var now = arguments.Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue)
            .Select(argument => argument.Parameter)
            .OfType<IParameterSymbol>()
            .ToList();

        // An extension method has its receiver as one more argument.
        var receivers = Math.Max(now.Count - before.Count(), 0);
        foreach (var (old, parameter) in before.TakeLast(now.Count).Zip(now.Skip(receivers)))
        {
            var name = old.Parameter.Name;
            if (parameter.Name != name && HasMoved(old.Parameter, parameter))
            {
                return $"The parameters of {NameOf(use.Symbol)} have moved: the argument for '{name}' now goes to "
                    + $"'{parameter.Name}'. Name the arguments.";
            }

            if (!old.IsFromLibrary && !TakesTheSame(old.Parameter.Type, parameter.Type))
            {
                return $"This call of {NameOf(use.Symbol)} now passes '{name}' as {Short(parameter.Type)}, not "
                    + $"{Short(old.Parameter.Type)}. Check that it means the same.";
            }
        }

        return null;
    }

    /// <summary>A parameter that only has a new name is still the same one.</summary>
    private static bool HasMoved(IParameterSymbol old, IParameterSymbol now) =>
        now.ContainingSymbol.Parameters().Any(other => other.Name == old.Name)
        || old.ContainingSymbol.Parameters().Any(other => other.Name == now.Name);

    private static string? DefaultDifference(ApiUse use, List<IArgumentOperation> arguments)
    {
        foreach (var old in use.Arguments.Where(argument => argument.IsOmitted).Select(argument => argument.Parameter))
        {
            var now = arguments.Find(argument => argument.Parameter?.Name == old.Name);
            if (now is { ArgumentKind: ArgumentKind.DefaultValue } && !HasSameDefault(old, now.Parameter!))
            {
                return $"The default of '{old.Name}' in {NameOf(use.Symbol)} was {DefaultOf(old)}, and is now "
                    + $"{DefaultOf(now.Parameter!)}. Pass the one that is meant.";
            }
        }

        return null;
    }

    private static bool HasSameDefault(IParameterSymbol old, IParameterSymbol now) =>
        !old.HasExplicitDefaultValue || !now.HasExplicitDefaultValue || DefaultOf(old) == DefaultOf(now);

    private static string DefaultOf(IParameterSymbol parameter)
    {
        var value = parameter.ExplicitDefaultValue;
        var constants = parameter.Type.TypeKind == TypeKind.Enum ? parameter.Type.GetMembers() : [];
        var constant = constants.OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value));
        return constant?.Name
            ?? SymbolDisplay.FormatPrimitive(value!, quoteStrings: true, useHexadecimalNumbers: false)
            ?? "unset";
    }

    /// <summary>Whether each value that went to the first type arrives at the second as what it was.</summary>
    private bool TakesTheSame(ITypeSymbol? before, ITypeSymbol? now)
    {
        var (old, taken) = (before.NullableUnderlyingType() ?? before, now.NullableUnderlyingType() ?? now);
        var isWiderInteger = IsInteger(old) && IsInteger(taken);
        var hasNewClass = api.IsOld(old) && api.Successor(old!) is null;
        return isWiderInteger
            || hasNewClass
            || api.IsSameKindOfValue(old, taken)
            || TakesTheSameItems(old, taken)
            || IsConvertedByLibrary(old, taken);
    }

    /// <summary>Such an operator is how a library keeps the meaning of what its users wrote.</summary>
    private bool IsConvertedByLibrary(ITypeSymbol? before, ITypeSymbol? now) => now is not null
        && context.Recipe.IsNewAssembly(now.ContainingAssembly?.Name ?? "")
        && now.GetMembers(WellKnownMemberNames.ImplicitConversionName)
            .Any(conversion => api.IsSameKindOfValue(before, conversion.Parameters()[0].Type));

    /// <summary>An array that has become a span or a list, as <c>params</c> often has.</summary>
    private bool TakesTheSameItems(ITypeSymbol? before, ITypeSymbol? now) =>
        before is IArrayTypeSymbol array
        && now is INamedTypeSymbol { TypeArguments: [var item] }
        && now.IsOfPlatform()
        && api.IsSameKindOfValue(array.ElementType, item);

    private static bool IsInteger(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
}
