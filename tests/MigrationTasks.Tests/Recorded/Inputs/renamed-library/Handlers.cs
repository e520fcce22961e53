namespace App;

public class AuditHandler : Shop.Handler
{
    public override void Before()
    {
        base.Before();
        Console.WriteLine(GetName() + Size);
    }

    public override string GetName()
    {
        return "audit";
    }
}

public static class Handlers
{
    public static Action Starter(AuditHandler handler) => handler.Before;

    public static Func<string> Namer(Shop.Handler handler) => handler.GetName;

    public static object Measure(Shop.Handler handler) => new { handler.Size, Kept = handler.GetKept() };

    public static Shop.Legacy Old { get; set; }
}
