using Shop;
using Shop.Services.EC2;
using Shop.Services.Files;
using static Shop.Regions;
using Page = Shop.PageResult<string>;

namespace App;

/// <summary>Wraps a <see cref="ShopEC2Client"/>, and hides each <see cref="ShopException"/>.</summary>
public class Inventory
{
    private readonly ShopEC2Client client = new();
    private readonly Credentials credentials = new Credentials(id: "inventory");

    [HashKey]
    public Regions Home { get; set; } = EU_WEST_1;

    public Bucket Exports { get; set; }

    public Page Last { get; set; }

    public string NextToken(Tag tag)
    {
        try
        {
            ListResult result = client.List(tag);
            return result?.GetToken();
        }
        catch (ShopException e) when (e is { Code: "Throttled" })
        {
            Console.WriteLine($"{e.Code} in {Home} for {credentials}");
            return null;
        }
    }

    public static int Capacity(string text) => Util.Parse(text).Twice();

    public static Exception Refusal() => new ShopException { Code = "Refused" };
}
