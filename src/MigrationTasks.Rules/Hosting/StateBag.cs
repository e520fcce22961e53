namespace MigrationTasks.Rules.Hosting;

/// <summary>One object of each type, made when it is first asked for. It is for one thread.</summary>
internal sealed class StateBag
{
    private readonly Dictionary<Type, object> objects = [];

    public T Get<T>()
        where T : class, new()
    {
        if (!objects.TryGetValue(typeof(T), out var kept))
        {
            kept = new T();
            objects[typeof(T)] = kept;
        }

        return (T)kept;
    }
}
