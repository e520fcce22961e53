using MiniSdk.V1.Util;

namespace App;

/// <summary>Instance metadata, a signed CloudFront address and an IAM policy.</summary>
internal static class Utilities
{
    public static void Run()
    {
        Console.WriteLine($"Running on {EC2MetadataUtils.GetInstanceId()}");

        var expires = new DateTime(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        var url = CloudFrontUrlSigner.GetSignedURLWithCannedPolicy("https://cdn.example/july.txt", "K1", expires);
        Console.WriteLine(url);

        Statement read = new Statement(Effect.Allow) { Id = "Read" }.WithActions("s3:GetObject", "s3:ListBucket");
        Console.WriteLine(new Policy().WithStatements(read));
    }
}
