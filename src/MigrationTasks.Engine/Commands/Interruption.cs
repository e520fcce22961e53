using System.Runtime.InteropServices;

namespace MigrationTasks.Engine.Commands;

/// <summary>Turns Ctrl+C, a request to terminate and the end of the MSBuild that started the engine into one cancellation.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(TaskChannel.Closed);
    private readonly PosixSignalRegistration[] registrations;
    private int signals;

    public Interruption() =>
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)];

    public CancellationToken Token => source.Token;

    // The source stays usable: a signal may be on its way.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    // A second signal ends the process at once; the journal makes that safe too.
    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = Interlocked.Increment(ref signals) == 1;
        source.Cancel();
    }
}
