namespace MigrationTasks.Tests.Sweep;

/// <summary>Something that is done alike on both versions.</summary>
/// <param name="Subject">The operation, or the member of its request that the call varies.</param>
/// <param name="Case">What tells it from the subject's other calls.</param>
/// <param name="Run">Gives the result, or a task of it.</param>
/// <param name="Answer">How the server replies.</param>
internal sealed record Call(string Subject, string Case, Func<Sdk, object> Run, Func<SentRequest, Reply> Answer)
{
    /// <summary>The call that this one varies. What differs there already does not count here.</summary>
    public Call Baseline { get; init; }

    public Exchange On(Sdk sdk)
    {
        sdk.Server.Answer = Answer;
        var result = Observation.OfResult(() => Run(sdk));
        var sent = sdk.Server.TakeRequests().Select(request => request.Observe()).ToList();
        return new(new($"{sent.Count} requests", sent.Select((request, i) => ($"{i + 1}", request))), result);
    }
}

internal sealed record Exchange(Observation Sent, Observation Result);
