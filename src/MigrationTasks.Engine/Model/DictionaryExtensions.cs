namespace MigrationTasks.Engine.Model;

internal static class DictionaryExtensions
{
    /// <summary>The key's value, which is made and kept on first use. A null value is kept too.</summary>
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> cache, TKey key, Func<TKey, TValue> make)
        where TKey : notnull
    {
        if (!cache.TryGetValue(key, out var value))
        {
            value = make(key);
            cache[key] = value;
        }

        return value;
    }
}
