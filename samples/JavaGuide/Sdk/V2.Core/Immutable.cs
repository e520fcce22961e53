using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace MiniSdk.V2.Core;

/// <summary>Gives a class its builder in few lines: a property gets what the builder's method of the same name has set.</summary>
public abstract class Immutable<T, TBuilder> where T : Immutable<T, TBuilder> where TBuilder : BuilderOf<T, TBuilder>, new()
{
    internal ImmutableDictionary<string, object> Values = [];

    public static TBuilder Builder() => new();
    public TBuilder ToBuilder() => new() { Values = Values };
    protected TValue Get<TValue>([CallerMemberName] string name = "") => (TValue)Values.GetValueOrDefault(name, default(TValue));
    protected internal virtual void Built() { }
}

public abstract class BuilderOf<T, TBuilder> where T : Immutable<T, TBuilder> where TBuilder : BuilderOf<T, TBuilder>, new()
{
    internal ImmutableDictionary<string, object> Values = [];

    public T Build()
    {
        var built = (T)Activator.CreateInstance(typeof(T), nonPublic: true);
        built.Values = Values;
        built.Built();
        return built;
    }

    protected TBuilder Set(object value, [CallerMemberName] string name = "")
    {
        Values = Values.SetItem(name, value);
        return (TBuilder)this;
    }
}
