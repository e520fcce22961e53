namespace MigrationTasks;

/// <summary>The tasks load no other assembly, so they repeat these ids of the engine's <c>CommandCodes</c>.</summary>
internal static class TaskCodes
{
    public const string InvalidSetting = "MIG0001";
    public const string UnknownProperty = "MIG0002";
    public const string PackageMissing = "MIG0003";
    public const string EngineFailed = "MIG0004";
}
