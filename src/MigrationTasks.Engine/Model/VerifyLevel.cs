namespace MigrationTasks.Engine.Model;

/// <summary>How far an apply goes to prove its result. Each level includes those before it.</summary>
internal enum VerifyLevel
{
    Compile,
    Build,
    Test,
}
