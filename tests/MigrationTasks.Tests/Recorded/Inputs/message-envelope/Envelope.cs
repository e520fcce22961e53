using System.Linq.Expressions;
using Amazon.SQS.Model;

namespace Messaging;

public class Envelope
{
    private readonly Message message;
    private List<Message> backlog;

    public Envelope(Message message)
    {
        this.message = message;
        Headers = message.Attributes;
    }

    public IReadOnlyDictionary<string, string> Headers { get; }

    public IEnumerable<string> Names => message.MessageAttributes.Keys;

    public string this[string name] => message.Attributes.ContainsKey(name) ? message.Attributes[name] : null;

    public void MarkSeen() => message.Attributes["seen"] = "yes";

    public void Remember(ReceiveMessageResponse page) => backlog = page.Messages;

    public void Postpone() => backlog.Add(message);

    public static Expression<Func<Message, bool>> IsPlain => candidate => candidate.MessageAttributes.Count == 0;

    public static IEnumerable<string> Tenants(IEnumerable<ReceiveMessageResponse> pages) =>
        from page in pages
        from received in page.Messages
        where received.MessageAttributes.ContainsKey("tenant")
        select received.MessageAttributes["tenant"].StringValue;

    public static string Describe(ReceiveMessageResponse page) => page switch
    {
        { Messages: [] } => "nothing",
        { Messages: [var only] } => only.Body,
        _ => "several",
    };

    public static Message[] Merge(ReceiveMessageResponse first, ReceiveMessageResponse second)
    {
        if (first.Messages == null)
        {
            throw new InvalidOperationException("The queue did not answer.");
        }

        return [.. first.Messages, .. second.Messages];
    }

    public static int CountAfterFilling(ReceiveMessageRequest request)
    {
        var view = request.MessageAttributeNames.Where(name => name.Length > 0);
        void AddDefault() => request.MessageAttributeNames.Add("All");
        AddDefault();
        return view.Count();
    }
}
