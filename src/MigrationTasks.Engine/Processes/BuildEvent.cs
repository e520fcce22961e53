namespace MigrationTasks.Engine.Processes;

/// <summary>Something that a child MSBuild reported about a project. An error's text may have several lines.</summary>
internal sealed record BuildEvent(
    BuildEventKind Kind,
    string Project,
    string Text,
    string Code = "",
    string File = "",
    int Line = 0,
    int Column = 0)
{
    public static BuildEvent Read(BinaryReader reader) => new(
        Kind: (BuildEventKind)reader.ReadByte(),
        Project: reader.ReadString(),
        Text: reader.ReadString(),
        Code: reader.ReadString(),
        File: reader.ReadString(),
        Line: reader.ReadInt32(),
        Column: reader.ReadInt32());

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        writer.Write(Project);
        writer.Write(Text);
        writer.Write(Code);
        writer.Write(File);
        writer.Write(Line);
        writer.Write(Column);
    }
}

internal enum BuildEventKind
{
    Error,
    Warning,

    /// <summary>The project imported <see cref="BuildEvent.File"/>.</summary>
    Import,

    /// <summary>A message that the engine's own targets address to the engine.</summary>
    Reply,
}
