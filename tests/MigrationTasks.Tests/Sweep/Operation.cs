using System.Collections.Concurrent;
using System.Reflection;

namespace MigrationTasks.Tests.Sweep;

/// <summary>A client's method that calls the service, with a request or with plain arguments.</summary>
internal sealed class Operation(Service service, MethodInfo method)
{
    private readonly ConcurrentDictionary<Sdk, MethodInfo> methods = new();

    public Service Service => service;

    /// <summary>V3's type of the request; null for an overload that takes plain arguments.</summary>
    public Type Request { get; } = method.GetParameters().Select(parameter => parameter.ParameterType)
        .FirstOrDefault(type => type.Name.EndsWith("Request", StringComparison.Ordinal));

    public static IEnumerable<Operation> Of(Service service, Sdk sdk) =>
        from method in sdk.ClientOf(service).GetType().GetMethods()
        where method.ReturnType.GenericTypeArguments is [var result] && result.GetProperty("HttpStatusCode") is not null
        orderby method.Name, Signature(method)
        select new Operation(service, method);

    /// <summary>Null if that version lacks it.</summary>
    public MethodInfo MethodIn(Sdk sdk) => methods.GetOrAdd(sdk, _ => sdk.ClientOf(service).GetType().GetMethods()
        .SingleOrDefault(other => other.Name == method.Name && Signature(other) == Signature(method)));

    public Type ResponseIn(Sdk sdk) => MethodIn(sdk).ReturnType.GenericTypeArguments[0];

    /// <param name="name">The case.</param>
    /// <param name="argument">Makes an argument from its type and its name.</param>
    /// <param name="reply">What the server answers.</param>
    public Call Call(string name, Func<Type, string, object> argument, Reply reply) =>
        new($"{method.DeclaringType.FullName}.{method.Name}", name, sdk => Invoke(sdk, argument), _ => reply);

    public object Invoke(Sdk sdk, Func<Type, string, object> argument)
    {
        var own = MethodIn(sdk);
        var values = own.GetParameters()[..^1].Select(each => argument(each.ParameterType, PascalCase(each.Name)));
        object[] arguments = [.. values, CancellationToken.None];
        return own.Invoke(sdk.ClientOf(service), BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    private static string PascalCase(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private static string Signature(MethodInfo method) => string.Join(
        ",", method.GetParameters().Select(each => $"{Shapes.Innermost(each.ParameterType).Name} {each.Name}"));
}
