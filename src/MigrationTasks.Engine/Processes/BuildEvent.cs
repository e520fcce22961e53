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
    /// <summary>What the logger left in a file; nothing if MSBuild never got as far as to load it.</summary>
    public static List<BuildEvent> ReadAll(string path)
    {
        var events = new List<BuildEvent>();
        using var reader = new BinaryReader(System.IO.File.Open(path, FileMode.OpenOrCreate));
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            events.Add(Read(reader));
        }

        return events;
    }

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

    /// <summary>The project's <c>Build</c> target succeeded, for at least one target framework.</summary>
    Built,

    /// <summary>Something that was asked of the project failed, also if only because a reference did.</summary>
    Failed,
}
