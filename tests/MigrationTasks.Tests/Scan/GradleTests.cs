namespace MigrationTasks.Tests.Scan;

internal sealed class GradleTests : ScanTest
{
    private const string S3 = "com.amazonaws:aws-java-sdk-s3";

    [TestCase("implementation 'com.amazonaws:aws-java-sdk-s3:1.12.746'")]
    [TestCase("""implementation("com.amazonaws:aws-java-sdk-s3:1.12.746@jar") // see https://example.org""")]
    [TestCase("compile group: 'com.amazonaws', name: 'aws-java-sdk-s3', version: '1.12.746'")]
    [TestCase("compile name: 'aws-java-sdk-s3', group: 'com.amazonaws', version: '1.12.746'")]
    [TestCase("""api(group = "com.amazonaws", name = "aws-java-sdk-s3", version = sdk); val sdk = "1.12.746" """)]
    [TestCase("""api("com.amazonaws", "aws-java-sdk-s3", "1.12.746")""")]
    [TestCase("""def v = '1.12.746'; implementation "com.amazonaws:aws-java-sdk-s3:$v" """)]
    [TestCase(
        """ext.versions = [aws: '1.12.746']; implementation "com.amazonaws:aws-java-sdk-s3:${rootProject.versions.aws}" """)]
    [TestCase("def v = '1.12.746'; implementation 'com.amazonaws:aws-java-sdk-s3:' + v")]
    [TestCase("""implementation("com.amazonaws:aws-java-sdk-s3:${property("shared")}")""")]
    [TestCase("""def aws = 'com.amazonaws'; implementation "$aws:aws-java-sdk-s3:1.12.746" """)]
    public void Finds_a_dependency_however_it_is_written(string line)
    {
        Folder.Write("gradle.properties", "shared = 1.12.746\r\n");
        Folder.Write("app/build.gradle", $"/* two\nlines */ dependencies {{\n{line}\n}}");

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { $"app/build.gradle:3 {S3} 1.12.746" }));
    }

    [TestCase("// implementation 'com.amazonaws:aws-java-sdk-s3:1.12.746'")]
    [TestCase("/* implementation 'com.amazonaws:aws-java-sdk-s3:1.12.746' */")]
    [TestCase("implementation 'com.amazonaws:aws-lambda-java-core:1.2.3', 'software.amazon.awssdk:s3:2.25.0'")]
    [TestCase("exclude group: 'com.amazonaws', module: 'aws-java-sdk-s3'")]
    [TestCase("""exclude("com.amazonaws", "aws-java-sdk-s3")""")]
    public void Leaves_what_is_not_a_dependency_on_the_SDK(string line)
    {
        Folder.Write("build.gradle.kts", line);

        Assert.That(Scan().Found, Is.False);
    }

    [Test]
    public void Takes_the_version_from_a_BOM_of_the_root_project()
    {
        Folder.Write("build.gradle", "implementation platform('com.amazonaws:aws-java-sdk-bom:1.12.746')");
        Folder.Write("app/build.gradle", $"implementation '{S3}'");

        Assert.That(
            Declared(Scan()),
            Is.EqualTo(new[]
            {
                $"app/build.gradle:1 {S3} 1.12.746", "build.gradle:1 com.amazonaws:aws-java-sdk-bom 1.12.746",
            }));
    }

    [Test]
    public void Reads_a_version_catalog_and_the_scripts_that_use_it()
    {
        Folder.Write("gradle/libs.versions.toml", $$"""
            [versions]
            aws-s3 = "1.12.746"
            [libraries]
            aws-s3 = { module = "{{S3}}", version.ref = "aws-s3" }
            lambda = { group = "com.amazonaws", name = "aws-lambda-java-core", version = "1.2.3" }
            [bundles]
            cloud = ["aws-s3", "lambda"]
            """);
        Folder.Write(
            "app/build.gradle.kts",
            "implementation(libs.lambda)\nimplementation(libs.aws.s3)\napi(libs.bundles.cloud)");

        Assert.That(Declared(Scan()), Is.EqualTo(new[]
        {
            $"app/build.gradle.kts:2 {S3} 1.12.746",
            $"app/build.gradle.kts:3 {S3} 1.12.746",
            $"gradle/libs.versions.toml:4 {S3} 1.12.746",
        }));
    }

    [Test]
    public void Finds_dependencies_that_a_loop_or_the_builds_own_code_names()
    {
        Folder.Write(
            "build.gradle",
            """['s3', 'sqs'].each { implementation "com.amazonaws:aws-java-sdk-${it}:1.12.746" }""");
        Folder.Write("buildSrc/src/main/kotlin/Versions.kt", """object Versions { const val aws = "1.12.746" }""");
        Folder.Write(
            "buildSrc/src/main/kotlin/Libs.kt",
            """const val s3 = "com.amazonaws:aws-java-sdk-s3:${Versions.aws}" """);

        Assert.That(
            Declared(Scan()),
            Is.EqualTo(new[]
            {
                "build.gradle:1 com.amazonaws:aws-java-sdk-${it} 1.12.746",
                $"buildSrc/src/main/kotlin/Libs.kt:1 {S3} 1.12.746",
            }));
    }

    [Test]
    public void Reads_a_lock_file()
    {
        Folder.Write("gradle.lockfile", $"# generated\n{S3}:1.12.746=runtimeClasspath\nempty=");

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { $"gradle.lockfile:2 {S3} 1.12.746" }));
    }
}
