namespace MiniSdk.V1.Util;

public static class EC2MetadataUtils
{
    public static string GetInstanceId()
    {
        Wire.Send("GetMetadata", "/latest/meta-data/instance-id");
        return "i-1";
    }
}

public static class CloudFrontUrlSigner
{
    public static string GetSignedURLWithCannedPolicy(string resourceUrl, string keyPairId, DateTime expires) =>
        $"{resourceUrl}?Key-Pair-Id={keyPairId}&Expires={new DateTimeOffset(expires).ToUnixTimeSeconds()}";
}

public enum Effect { Allow, Deny }

public class Statement(Effect effect)
{
    private readonly List<string> actions = [];

    public string Id { get; set; }
    public Statement WithActions(params string[] more) { actions.AddRange(more); return this; }
    public override string ToString() => $"{Id}: {effect} {string.Join(" ", actions)}";
}

public class Policy
{
    private readonly List<Statement> statements = [];

    public Policy WithStatements(params Statement[] more) { statements.AddRange(more); return this; }
    public override string ToString() => string.Join("; ", statements);
}
