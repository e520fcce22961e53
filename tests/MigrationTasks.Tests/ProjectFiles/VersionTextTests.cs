using MigrationTasks.Engine.Packages.ProjectFiles;
using NuGet.Versioning;

namespace MigrationTasks.Tests.ProjectFiles;

internal sealed class VersionTextTests
{
    [TestCase("3.7.1", "4.1.2")]
    [TestCase("3.7.*", "4.1.2")]
    [TestCase("3.*-*", "4.1.2")]
    [TestCase("[3.7.1]", "[4.1.2]")]
    [TestCase("[3.7.1, 3.7.1]", "[4.1.2]")]
    [TestCase("[3.7.1,)", "[4.1.2,)")]
    [TestCase("[3.7.1, 4.0.0)", "[4.1.2, 5.0.0)")]
    [TestCase("[3.7.*,4)", "[4.1.2,5)")]
    [TestCase("(3.7, 3.9]", "[4.1.2, 5.0)")]
    [TestCase("[3.7, 4.0.0-0)", "[4.1.2, 5.0.0)")]
    [TestCase("[3.7, 6.0)", "[4.1.2, 6.0)")]
    public void A_version_keeps_its_form(string old, string expected)
    {
        var version = NuGetVersion.Parse("4.1.2");

        Assert.That(VersionText.Like(old, version), Is.EqualTo(expected));
        Assert.That(
            VersionRange.Parse(expected).FindBestMatch([version, NuGetVersion.Parse("4.2.0")]),
            Is.EqualTo(version));
    }
}
