using System.Text;

namespace MigrationTasks.Engine.Files;

/// <summary>
/// Decodes each invalid byte to a private-use character of its own, so that every character leads back to its bytes.
/// </summary>
internal static class LosslessDecoder
{
    private const char FirstStandIn = '\uEF00';

    public static string Decode(ReadOnlySpan<byte> bytes, Encoding encoding) =>
        With(encoding, new StandIns()).GetString(bytes);

    /// <summary>Where each character's bytes start, and last where the text ends.</summary>
    public static List<int> Offsets(byte[] bytes, int start, Encoding encoding)
    {
        var standIns = new StandIns();
        var decoder = With(encoding, standIns).GetDecoder();
        var offsets = new List<int>(bytes.Length + 1) { start };
        Span<char> characters = stackalloc char[16];
        for (var end = start + 1; end <= bytes.Length; end++)
        {
            standIns.Count = 0;
            var count = decoder.GetChars(bytes.AsSpan(end - 1, 1), characters, flush: end == bytes.Length);
            for (var index = 0; index < count; index++)
            {
                // Bytes that prove invalid come out before the character that showed them to be.
                offsets.Add(index < standIns.Count ? offsets[^1] + 1 : end);
            }
        }

        return offsets;
    }

    private static Encoding With(Encoding encoding, DecoderFallback fallback)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = fallback;
        return copy;
    }

    private sealed class StandIns : DecoderFallback
    {
        public int Count { get; set; }

        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new StandInBuffer(this);
    }

    private sealed class StandInBuffer(StandIns owner) : DecoderFallbackBuffer
    {
        private byte[] invalid = [];
        private int next;

        public override int Remaining => invalid.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            invalid = bytesUnknown;
            next = 0;
            owner.Count += invalid.Length;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? (char)(FirstStandIn + invalid[next++]) : '\0';

        public override bool MovePrevious()
        {
            var moved = next > 0;
            next = Math.Max(next - 1, 0);
            return moved;
        }
    }
}
