using System.Buffers.Binary;
using System.Text;

namespace MigrationTasks.Engine.Scan.Artifacts;

/// <summary>Finds the <c>deps.json</c> in a program published with <c>PublishSingleFile</c>, from .NET 5 on.</summary>
internal static class SingleFileBundle
{
    // The host, which holds the marker, comes first and is about 12 MB with the runtime inside.
    private const int LargestHost = 32 * 1024 * 1024;
    private const int FirstFormatWithDepsLocation = 2;

    // In the host, the offset of the bundle's header stands right before this; it is zero in an ordinary program.
    private static readonly byte[] Marker =
        Convert.FromHexString("8b1202b96a612038727b930214d7a03213f5b9e6efae3318ee3b2dce24b36aae");

    public static string? ReadDepsFile(Stream program)
    {
        using var reader = new BinaryReader(program, Encoding.UTF8, leaveOpen: true);
        program.Position = 0;
        var host = reader.ReadBytes((int)Math.Min(program.Length, LargestHost));
        program.Position = HeaderOffset(host);
        if (program.Position == 0 || reader.ReadUInt32() < FirstFormatWithDepsLocation)
        {
            return null;
        }

        reader.ReadUInt32(); // The format's minor version.
        reader.ReadInt32(); // The number of files.
        reader.ReadString(); // The bundle's id.
        var offset = reader.ReadInt64();
        var size = reader.ReadInt64();
        program.Position = offset;
        return size == 0 ? null : Encoding.UTF8.GetString(reader.ReadBytes((int)Math.Min(size, LargestHost)));
    }

    private static long HeaderOffset(ReadOnlySpan<byte> host)
    {
        var marker = host.IndexOf(Marker);
        return marker < sizeof(long) ? 0 : BinaryPrimitives.ReadInt64LittleEndian(host[(marker - sizeof(long))..]);
    }
}
