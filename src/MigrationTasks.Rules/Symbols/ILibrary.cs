namespace MigrationTasks.Rules.Symbols;

/// <summary>Tells the assemblies of the library that is migrated.</summary>
internal interface ILibrary
{
    bool IsOldAssembly(string name);

    bool IsNewAssembly(string name);
}
