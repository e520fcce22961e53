using ThirdParty.Json.LitJson;

namespace Messaging;

public class RedrivePolicy
{
    public string? Target { get; set; }

    public int Attempts { get; set; }

    public static RedrivePolicy? Parse(string text)
    {
        try
        {
            JsonData data = JsonMapper.ToObject(text);
            return data.IsObject ? Read(data) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static IEnumerable<string> Keys(TextReader reader) => JsonMapper.ToObject(reader).PropertyNames;

    public static Dictionary<string, string> Flat(string text) => JsonMapper.ToObject<Dictionary<string, string>>(text);

    public string Write()
    {
        var data = new JsonData();
        data["deadLetterTargetArn"] = Target;
        data["maxReceiveCount"] = Attempts;
        return data.ToJson();
    }

    public override string ToString() => JsonMapper.ToJson(this);

    private static RedrivePolicy Read(JsonData data) => new()
    {
        Target = data["deadLetterTargetArn"]?.ToString(),
        Attempts = (int)data["maxReceiveCount"],
    };
}
