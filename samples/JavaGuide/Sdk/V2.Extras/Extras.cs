using MiniSdk.V2.Core;

namespace MiniSdk.V2.Extras;

public sealed class Ec2MetadataClient
{
    public static Ec2MetadataClient Create() => new();

    public string Get(string path)
    {
        Wire.Send("GetMetadata", path);
        return "i-1";
    }
}

public static class CloudFrontUtilities
{
    public static SignedUrl GetSignedUrlWithCannedPolicy(CannedSignerRequest request) => new(request.ToString());
}

public record SignedUrl(string Url);

public sealed class CannedSignerRequest : Immutable<CannedSignerRequest, CannedSignerRequestBuilder>
{
    private CannedSignerRequest() { }

    public override string ToString() => $"{Get<string>("ResourceUrl")}?Key-Pair-Id={Get<string>("KeyPairId")}&Expires={Get<DateTimeOffset>("ExpirationDate").ToUnixTimeSeconds()}";
}

public sealed class CannedSignerRequestBuilder : BuilderOf<CannedSignerRequest, CannedSignerRequestBuilder>
{
    public CannedSignerRequestBuilder ResourceUrl(string url) => Set(url);
    public CannedSignerRequestBuilder KeyPairId(string id) => Set(id);
    public CannedSignerRequestBuilder ExpirationDate(DateTimeOffset date) => Set(date);
}

public enum IamEffect { Allow, Deny }

public sealed class IamStatement : Immutable<IamStatement, IamStatementBuilder>
{
    private IamStatement() { }

    public override string ToString() => $"{Get<string>("Sid")}: {Get<IamEffect>("Effect")} {string.Join(" ", Get<string[]>("Actions"))}";
}

public sealed class IamStatementBuilder : BuilderOf<IamStatement, IamStatementBuilder>
{
    public IamStatementBuilder Sid(string id) => Set(id);
    public IamStatementBuilder Effect(IamEffect effect) => Set(effect);
    public IamStatementBuilder Actions(params string[] actions) => Set(actions);
}

public sealed class IamPolicy : Immutable<IamPolicy, IamPolicyBuilder>
{
    private IamPolicy() { }

    public override string ToString() => string.Join("; ", Get<IEnumerable<IamStatement>>("Statements"));
}

public sealed class IamPolicyBuilder : BuilderOf<IamPolicy, IamPolicyBuilder>
{
    public IamPolicyBuilder Statements(params IamStatement[] statements) => Set(statements);
}
