using System.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Files;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class SettingsFileTests
{
    private const string Start = "\uFEFF{\r\n  \"Cache\": { \"Mode\": \"Legacy\" },\r\n";

    private const string Legacy =
        Start + "  \"AWS\": { \"Logging\": { }, \"RetryMode\": \"legacy\", \"DefaultsMode\": \"Legacy\" }\r\n}";

    private const string Standard =
        Start + "  \"AWS\": { \"Logging\": { }, \"RetryMode\": \"Standard\", \"DefaultsMode\": \"Standard\" }\r\n}";

    [Test]
    public void Replaces_the_Legacy_mode_in_the_AWS_section()
    {
        var settings = Run("appsettings.Production.json", Legacy);

        Assert.That(Encoding.UTF8.GetString(settings.Changes.Single().After), Is.EqualTo(Standard));
        Assert.That(settings.Findings, Is.Empty);
    }

    [TestCase(
        "appsettings.json", "{ \"Storage\": {\n\"RetryMode\": \"↓Legacy\" } }",
        "legacy-mode-elsewhere", "write Standard or remove the key")]
    [TestCase(
        "Properties/launchSettings.json", "{\n\"AWS_RETRY_MODE\": \"↓legacy\" }",
        "legacy-mode-elsewhere", "write Standard or remove the key")]
    [TestCase(
        "Dockerfile", "FROM base\nENV ↓AWS_S3_USE_ARN_REGION=true",
        "s3-arn-region-setting", "now wins over s3_use_arn_region")]
    [TestCase(
        "App.config", "<aws>\n<logging logTo=\"Console, ↓Log4Net\" /></aws>",
        "log4net-setting", "Log4Net is no longer an option")]
    [TestCase(
        "Web.config", "<appSettings>\n<add key=\"AWSLogging\" value=\"↓log4net\" /></appSettings>",
        "log4net-setting", "Log4Net is no longer an option")]
    [TestCase(
        "appsettings.json", "{ \"AWS\": {\n\"↓ProxyHost\": \"proxy\" } }",
        "default-client-config-setting", "DefaultClientConfig no longer has this setting")]
    [TestCase(
        "App.csproj", "<PropertyGroup>\n↓<PublishAot>true</PublishAot></PropertyGroup>",
        "dynamodb-native-aot", "Trimming can remove the types")]
    public void Reports_a_setting_at_its_line(string name, string text, string rule, string says)
    {
        var column = text.Split('\n')[1].IndexOf(TestCode.Mark, StringComparison.Ordinal) + 1;

        var finding = Run(name, TestCode.WithoutMarks(text)).Findings.Single();

        Assert.That((finding.RuleId, finding.Location.Line, finding.Location.Column), Is.EqualTo((rule, 2, column)));
        Assert.That(finding.Location.Path, Does.EndWith(Path.GetFileName(name)));
        Assert.That(finding.Message, Does.Contain(says));
    }

    [TestCase("bin/appsettings.json", nameof(FileRole.Editable), nameof(MigrationStage.All), 0)]
    [TestCase("appsettings.json", nameof(FileRole.Excluded), nameof(MigrationStage.All), 0)]
    [TestCase("appsettings.json", nameof(FileRole.Editable), nameof(MigrationStage.Prepare), 0)]
    [TestCase("appsettings.json", nameof(FileRole.ReadOnly), nameof(MigrationStage.All), 2)]
    public void Writes_only_what_it_may(string name, string role, string stage, int findings)
    {
        var settings = Run(name, Legacy, Enum.Parse<FileRole>(role), Enum.Parse<MigrationStage>(stage));

        Assert.That((settings.Changes.Count, settings.Findings.Count), Is.EqualTo((0, findings)));
        Assert.That(settings.Findings.Select(finding => finding.Location.Line), Is.All.EqualTo(3));
        Assert.That(settings.Findings.Select(finding => finding.Message), Is.All.StartWith("The Legacy mode is gone"));
    }

    private static SettingsPlan Run(
        string name, string text, FileRole role = FileRole.Editable, MigrationStage stage = MigrationStage.All)
    {
        using var folder = new TemporaryFolder();
        folder.Write(name, text);
        var aws = Migrations.AwsSdkV4 with { Stage = stage };
        var code = aws.Compile(["record Store(Amazon.DynamoDBv2.DataModel.IDynamoDBContext Context);"], aws.Old);
        return aws.PlanSettings(folder.Root, code, role);
    }
}
