using Amazon;
using Amazon.KeyManagementService;
using Amazon.KeyManagementService.Model;

AWSConfigs.InitializeCollections = true;

using var kms = new AmazonKeyManagementServiceClient();
var request = new ListKeysRequest { Limit = 50 };
while (true)
{
    var page = await kms.ListKeysAsync(request);
    foreach (var key in page.Keys)
    {
        await PrintAsync(key.KeyId);
    }

    if (!page.Truncated)
    {
        break;
    }

    request.Marker = page.NextMarker;
}

var encrypt = new EncryptRequest { KeyId = args[0], GrantTokens = [.. args.Skip(1)] };
encrypt.EncryptionContext.Add("purpose", "test");
await kms.EncryptAsync(encrypt);

async Task PrintAsync(string id)
{
    var key = (await kms.DescribeKeyAsync(id)).KeyMetadata;
    if (key is { Enabled: true, MultiRegion: false })
    {
        Console.WriteLine($"{id}: made {key.CreationDate:d}, {key.SigningAlgorithms.Count} algorithms");
    }
}
