using Amazon.S3.Model;

namespace Reports;

public partial class Report
{
    private readonly ListObjectsV2Response page;

    public Report(ListObjectsV2Response page) => this.page = page;

    public string Title => page.IsTruncated ? $"The first {page.KeyCount} files" : "All files";

    public long Average()
    {
        var total = 0L;
        foreach (var item in page.S3Objects)
        {
            total += item.Size;
        }

        return page.S3Objects.Count > 0 ? total / page.S3Objects.Count : 0;
    }

    // migration-ignore
    public bool HasFolders => page.CommonPrefixes.Count > 0;

    public string Footer => $"""
        Newest: {page.S3Objects.Max(item => item.LastModified):d}
        Rows: {Rows().Count()}
        """;
}
