using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Options;

/// <summary>Finds the methods of the new library that can take the place of one with an options parameter.</summary>
internal sealed class NewOverloads(OptionsObjectRule rule, ApiDifference api)
{
    /// <summary>Whether the call can simply do without the argument.</summary>
    public bool HasOneWithout(IArgumentOperation argument)
    {
        if (argument.Parameter is not { ContainingSymbol: IMethodSymbol method } parameter)
        {
            return false;
        }

        var rest = method.OriginalDefinition.Parameters.RemoveAt(parameter.Ordinal);
        return Named(method.Name, method).Any(other => HaveSameTypes(other.Parameters, rest));
    }

    /// <summary>The parameter of the new library that can take the object in this call; null if none can.</summary>
    public IParameterSymbol? ParameterFor(IArgumentOperation argument, OptionsObject options)
    {
        var call = (IInvocationOperation)argument.Parent!;
        var method = call.TargetMethod.OriginalDefinition;
        if (!api.IsOld(method))
        {
            return null;
        }

        // Another method has another type of result, so the code must do no more than wait for it.
        var position = argument.Parameter!.Ordinal;
        var names = rule.Methods.TryGetValue(method.Name, out var listed) ? listed : [method.Name];
        return names.Where(name => name == method.Name || Awaits.IsResultIgnored(call))
            .SelectMany(name => Named(name, method))
            .Where(other => DifferOnlyAt(position, other, method))
            .Select(other => other.Parameters[position])
            .FirstOrDefault(parameter => CanHold(parameter.Type, options));
    }

    private IEnumerable<IMethodSymbol> Named(string name, IMethodSymbol old)
    {
        var owners = (api.Successor(old.ContainingType) as ITypeSymbol)?.WithBases() ?? [];
        return owners.SelectMany(owner => owner.GetMembers(name))
            .OfType<IMethodSymbol>()
            .Where(other => other.Arity == old.Arity && other.DeclaredAccessibility == Accessibility.Public);
    }

    private static bool DifferOnlyAt(int position, IMethodSymbol one, IMethodSymbol other) =>
        one.Parameters.Length == other.Parameters.Length
        && HaveSameTypes(one.Parameters.RemoveAt(position), other.Parameters.RemoveAt(position));

    private static bool HaveSameTypes(IEnumerable<IParameterSymbol> some, IEnumerable<IParameterSymbol> others) =>
        some.Select(TypeName).SequenceEqual(others.Select(TypeName));

    private static string TypeName(IParameterSymbol parameter) => parameter.Type.FullName();

    private bool CanHold(ITypeSymbol type, OptionsObject options) =>
        type is { TypeKind: TypeKind.Class, IsAbstract: false }
        && api.IsNew(type)
        && type.Name != rule.Type.Name
        && options.Settings.All(setting => HasSetter(type, setting.Property));

    private bool HasSetter(ITypeSymbol type, IPropertySymbol old)
    {
        var name = rule.Members.TryGetValue(old.Name, out var renamed) ? renamed : old.Name;
        return type.WithBases()
            .SelectMany(owner => owner.GetMembers(name))
            .Any(member => member is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public });
    }
}
