using System.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Files;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class SettingsFileTests
{
    private const string Legacy = "\uFEFF{\r\n  \"Cache\": { \"Mode\": \"Legacy\" },\r\n  \"AWS\": { \"Logging\": { }, \"RetryMode\": \"legacy\", \"DefaultsMode\": \"Legacy\" }\r\n}";

    [Test]
    public void Replaces_the_Legacy_mode_in_the_AWS_section()
    {
        var settings = Run("appsettings.Production.json", Legacy);
        Assert.That(
            Encoding.UTF8.GetString(settings.Changes.Single().After),
            Is.EqualTo("\uFEFF{\r\n  \"Cache\": { \"Mode\": \"Legacy\" },\r\n  \"AWS\": { \"Logging\": { }, \"RetryMode\": \"Standard\", \"DefaultsMode\": \"Standard\" }\r\n}"));
        Assert.That(settings.Findings, Is.Empty);
    }

    [TestCase("appsettings.json", "{ \"Storage\": {\n\"RetryMode\": \"Legacy\" } }", "legacy-mode-elsewhere")]
    [TestCase("Properties/launchSettings.json", "{\n\"AWS_RETRY_MODE\": \"legacy\" }", "legacy-mode-elsewhere")]
    [TestCase("Dockerfile", "FROM base\nENV AWS_S3_USE_ARN_REGION=true", "s3-arn-region-setting")]
    [TestCase("App.config", "<aws>\n<logging logTo=\"Console, Log4Net\" /></aws>", "log4net-setting")]
    [TestCase("Web.config", "<appSettings>\n<add key=\"AWSLogging\" value=\"log4net\" /></appSettings>", "log4net-setting")]
    [TestCase("appsettings.json", "{ \"AWS\": {\n\"ProxyHost\": \"proxy\" } }", "default-client-config-setting")]
    [TestCase("App.csproj", "<PropertyGroup>\n<PublishAot>true</PublishAot></PropertyGroup>", "dynamodb-native-aot")]
    public void Reports_a_setting_at_its_line(string name, string text, string rule) =>
        Assert.That(Run(name, text).Findings.Select(finding => (finding.RuleId, finding.Location.Line)), Is.EqualTo([(rule, 2)]));

    [TestCase("bin/appsettings.json", nameof(FileRole.Editable), nameof(MigrationStage.All), 0)]
    [TestCase("appsettings.json", nameof(FileRole.Excluded), nameof(MigrationStage.All), 0)]
    [TestCase("appsettings.json", nameof(FileRole.Editable), nameof(MigrationStage.Prepare), 0)]
    [TestCase("appsettings.json", nameof(FileRole.ReadOnly), nameof(MigrationStage.All), 2)]
    public void Writes_only_what_it_may(string name, string role, string stage, int findings)
    {
        var settings = Run(name, Legacy, Enum.Parse<FileRole>(role), Enum.Parse<MigrationStage>(stage));
        Assert.That((settings.Changes.Count, settings.Findings.Count), Is.EqualTo((0, findings)));
    }

    private static SettingsFiles Run(string name, string text, FileRole role = FileRole.Editable, MigrationStage stage = MigrationStage.All)
    {
        using var folder = new TemporaryFolder();
        folder.Write(name, text);
        var aws = Migrations.AwsSdkV4;
        var code = aws.Compile(["record Store(Amazon.DynamoDBv2.DataModel.IDynamoDBContext Context);"], aws.Old);
        var host = new RuleHost(aws.Recipe, new(code, code, stage));
        return new SettingsFiles(_ => role).Run([(folder["App.csproj"], host.Projects[0], host.Rules)]);
    }
}
