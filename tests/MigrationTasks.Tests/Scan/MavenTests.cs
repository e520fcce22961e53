namespace MigrationTasks.Tests.Scan;

internal sealed class MavenTests : ScanTest
{
    [TestCase("s3", "s3")]
    [TestCase("bom", "bom")]
    [TestCase("api-gateway", "apigateway")]
    [TestCase("events", "cloudwatchevents")]
    [TestCase("stepfunctions", "sfn")]
    [TestCase("kinesis", "kinesis kinesisanalytics firehose")]
    [TestCase("simpledb", "")]
    public void Names_the_successors(string service, string successors)
    {
        Pom("pom.xml", "app", $"<dependencies>{Dependency($"aws-java-sdk-{service}", "1.12.746")}</dependencies>");

        var ids = successors.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.That(
            Scan().BuildFiles.Single().Successors,
            Is.EqualTo(ids.Select(id => $"software.amazon.awssdk:{id}")));
    }

    [Test]
    public void Takes_the_HTML_entities_that_Maven_takes()
    {
        Folder.Write("pom.xml", """
            <project><name>S&oslash;ren &amp; Co</name><dependencies>
              <dependency><groupId>com.amazonaws</groupId><artifactId>aws-java-sdk-s3</artifactId><version>1.12.1</version></dependency>
            </dependencies></project>
            """);

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { "pom.xml:2 com.amazonaws:aws-java-sdk-s3 1.12.1" }));
    }

    [Test]
    public void Leaves_the_groups_other_libraries_exclusions_and_comments()
    {
        Pom("pom.xml", "app", $"""
            <dependencies>
              {Dependency("aws-lambda-java-core", "1.2.3")}{Dependency("aws-xray-recorder-sdk-core", "2.15.0")}
              <!-- {Dependency("aws-java-sdk-s3", "1.12.746")} -->
              <dependency>
                <groupId>org.example</groupId><artifactId>aws-java-sdk-helpers</artifactId>
                <exclusions><exclusion><groupId>com.amazonaws</groupId><artifactId>aws-java-sdk-core</artifactId></exclusion></exclusions>
              </dependency>
            </dependencies>
            """);

        Assert.That(Scan().Found, Is.False);
    }

    [Test]
    public void Takes_a_modules_version_from_its_parents_BOM_and_properties()
    {
        Pom("pom.xml", "parent", $"""
            <properties><aws.version>1.12.746</aws.version></properties>
            <dependencyManagement><dependencies>{Dependency("aws-java-sdk-bom", "${aws.version}", "<scope>import</scope>")}</dependencies></dependencyManagement>
            """);
        Pom("worker/pom.xml", "worker", $"""
            <parent><groupId>org.example</groupId><artifactId>parent</artifactId></parent>
            <dependencies>{Dependency("aws-java-sdk-sqs", null)}</dependencies>
            """);

        Assert.That(
            Declared(Scan()),
            Is.EqualTo(new[]
            {
                "pom.xml:3 com.amazonaws:aws-java-sdk-bom 1.12.746",
                "worker/pom.xml:3 com.amazonaws:aws-java-sdk-sqs 1.12.746",
            }));
        Assert.That(
            Declared(Run(Request with { Paths = [Folder["worker"]] })),
            Is.EqualTo(new[] { "worker/pom.xml:3 com.amazonaws:aws-java-sdk-sqs 1.12.746" }));
    }

    [Test]
    public void Reports_an_artifact_whose_version_goes_in_circles()
    {
        Pom("pom.xml", "app", $$"""
            <parent><groupId>org.example</groupId><artifactId>app</artifactId></parent><properties><a>${b}${b}</a><b>${a}${a}</b></properties>
            <dependencies>{{Dependency("aws-java-sdk-s3", "${a}")}}</dependencies>
            """);

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { "pom.xml:3 com.amazonaws:aws-java-sdk-s3" }));
    }

    [Test]
    public void Names_the_services_that_a_projects_source_imports()
    {
        Pom("pom.xml", "app", $"<dependencies>{Dependency("aws-java-sdk", "1.12.746")}</dependencies>");
        Folder.Write("src/main/java/App.java", """
            import com.amazonaws.services.s3.AmazonS3;
            import static com.amazonaws.services.dynamodbv2.model.KeyType.HASH;
            import com.amazonaws.regions.Regions;
            import com.amazonaws.services.lambda.runtime.*;
            // import com.amazonaws.services.sns.AmazonSNS;
            /*
            import com.amazonaws.services.sqs.AmazonSQS;
            */
            """);
        Pom("function/pom.xml", "function", "");
        Folder.Write(
            "function/Handler.kt",
            "import com.amazonaws.services.lambda.runtime.Context\nimport com.amazonaws.xray.AWSXRay");

        var result = Scan();

        Assert.That(Chains(result), Is.EqualTo(new[] { "pom.xml > com.amazonaws:aws-java-sdk 1.12.746" }));
        Assert.That(result.Projects.Single().Services, Is.EqualTo(new[] { "dynamodbv2", "s3" }));
    }

    [TestCase("""
        [INFO] org.example:app:jar:1.0
        [INFO] +- com.amazonaws:aws-lambda-java-core:jar:1.2.3:compile
        [INFO] +- com.amazonaws:aws-java-sdk-s3:jar:1.12.746:compile
        [INFO] \- org.example:cache:jar:2.3.1:compile
        [INFO]    \- com.amazonaws:aws-java-sdk-dynamodb:jar:1.12.600:compile
        """)]
    [TestCase("""
        +--- com.amazonaws:aws-java-sdk-s3:1.11.1 -> 1.12.746
        |    \--- joda-time:joda-time:2.8.1
        \--- org.example:cache:2.3.1
             +--- com.amazonaws:aws-java-sdk-s3:1.12.746 (*)
             \--- com.amazonaws:aws-java-sdk-dynamodb:1.12.600
        """)]
    public void Gives_the_chain_from_a_saved_dependency_tree(string tree)
    {
        Folder.Write("tree.txt", tree.ReplaceLineEndings("\r\n"));

        Assert.That(Chains(Scan()), Is.EqualTo(new[]
        {
            "tree.txt > com.amazonaws:aws-java-sdk-s3 1.12.746",
            "tree.txt > org.example:cache 2.3.1 > com.amazonaws:aws-java-sdk-dynamodb 1.12.600",
        }));
    }

    private static string Dependency(string artifact, string version, string more = "")
    {
        var name = $"<groupId>com.amazonaws</groupId><artifactId>{artifact}</artifactId>";
        var versionElement = version is null ? "" : $"<version>{version}</version>";
        return $"<dependency>{name}{versionElement}{more}</dependency>";
    }

    private void Pom(string path, string artifact, string body)
    {
        var name = $"<groupId>org.example</groupId><artifactId>{artifact}</artifactId>";
        Folder.Write(path, $"<project xmlns=\"http://maven.apache.org/POM/4.0.0\">{name}\n{body}\n</project>");
    }
}
