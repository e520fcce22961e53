namespace MigrationTasks.Engine.Model;

/// <summary>Something that the migration did not look at, and that its verdict therefore does not speak of.</summary>
/// <param name="What">As the verdict names it.</param>
/// <param name="WasCompiled">True where the result was compiled, and only the rules were kept away.</param>
internal sealed record Gap(string What, bool WasCompiled = false);
