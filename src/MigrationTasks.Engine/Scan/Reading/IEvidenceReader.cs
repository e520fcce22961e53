namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>Reads one kind of file.</summary>
internal interface IEvidenceReader
{
    /// <summary>Reads the file if it is of this kind, and says whether it was.</summary>
    bool TryRead(ScanFile file);

    /// <summary>Called after the last file, for evidence that spans files.</summary>
    void Finish()
    {
    }
}
