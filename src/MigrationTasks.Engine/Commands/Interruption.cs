using System.Runtime.InteropServices;

namespace MigrationTasks.Engine.Commands;

/// <summary>
/// Turns Ctrl+C, a request to terminate and the end of the MSBuild that started the engine into one cancellation.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;
    private int signals;

    public Interruption()
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(TaskChannel.Closed);
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
    }

    public CancellationToken Token => source.Token;

    // The source stays usable: a signal may be on its way.
    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    // A second signal ends the process at once; the journal makes that safe too.
    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = Interlocked.Increment(ref signals) == 1;
        source.Cancel();
    }
}
