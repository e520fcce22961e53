using System.Reflection;
using System.Reflection.Emit;

namespace MigrationTasks.Tests.Sweep;

/// <summary>A call in a compiled method.</summary>
/// <param name="Method">What is called.</param>
/// <param name="Text">The last string literal since the call before; null if there is none.</param>
internal sealed record CallSite(MethodInfo Method, string Text)
{
    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    /// <summary>The calls in order. A call to a private method of the class gives way to the calls in it.</summary>
    public static IEnumerable<CallSite> In(MethodInfo caller)
    {
        string text = null;
        foreach (var (code, token) in Tokens(caller.GetMethodBody()?.GetILAsByteArray() ?? []))
        {
            if (code == OpCodes.Ldstr)
            {
                text = caller.Module.ResolveString(token);
            }
            else if (caller.Module.ResolveMethod(token) is MethodInfo method)
            {
                var isHelper = method.IsPrivate && method.DeclaringType == caller.DeclaringType && method != caller;
                foreach (var call in isHelper ? In(method) : [new(method, text)])
                {
                    yield return call;
                }

                text = null;
            }
        }
    }

    /// <summary>The instructions that name a string or a method.</summary>
    private static IEnumerable<(OpCode Code, int Token)> Tokens(byte[] body)
    {
        for (var position = 0; position < body.Length;)
        {
            var isLong = body[position] == OpCodes.Prefix1.Value;
            var code = Codes[isLong ? (short)((body[position] << 8) | body[position + 1]) : body[position]];
            position += code.Size;
            if (code.OperandType is OperandType.InlineString or OperandType.InlineMethod)
            {
                yield return (code, BitConverter.ToInt32(body, position));
            }

            position += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, position)),
                _ => 4,
            };
        }
    }
}
