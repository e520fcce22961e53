using System.Formats.Tar;
using System.Security.Cryptography;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Scan;

internal sealed class ArtifactTests : ScanTest
{
    private const string Core = "Contains com.amazonaws:aws-java-sdk-core 1.12.746";

    private static readonly byte[] CoreJar = Zip(
        ("com/amazonaws/sdk/versionInfo.properties", Bytes("platform=java\r\nversion=1.12.746\r\n")),
        (
            "META-INF/maven/com.amazonaws/aws-java-sdk-core/pom.properties",
            Bytes("#Generated\ngroupId=com.amazonaws\nartifactId=aws-java-sdk-core\nversion=1.12.746")
        ));

    [Test]
    public void Knows_the_real_assemblies_by_their_metadata()
    {
        Folder.Write("old/renamed.dll", File.ReadAllBytes(RealPackages.Of("AWSSDK.S3/3.7.511.8")[0].FilePath));

        Assert.That(Artifacts(Scan()), Is.EqualTo(new[] { "old/renamed.dll Contains AWSSDK.S3 3.7.511.8" }));
    }

    [Test]
    public void Finds_nothing_in_the_real_V4_packages()
    {
        var packages = RealPackages.AwsV4.Select(assembly => Path.GetFullPath("../../..", assembly.FilePath));

        var result = Run(Request with { Paths = [.. packages] });

        Assert.That(result.FilesRead, Is.GreaterThan(result.Paths.Count));
        Assert.That(result.Artifacts, Is.Empty);
        Assert.That(result.Problems, Is.Empty);
    }

    [Test]
    public void Finds_an_assembly_that_was_built_against_the_old_SDK()
    {
        var app = CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText("public class C { public Amazon.SQS.IAmazonSQS Client; }")],
            [.. RealPackages.Platform, .. RealPackages.AwsV3],
            new(OutputKind.DynamicallyLinkedLibrary));
        app.Emit(Folder["App.dll"]);

        Assert.That(Artifacts(Scan()), Is.EqualTo(new[] { "App.dll References AWSSDK.SQS 3.x" }));
    }

    [Test]
    public void Reads_the_deps_file_inside_a_single_file_program([Values] bool isBundle)
    {
        const long depsOffset = 100, headerOffset = 200;
        var deps = Bytes("""{ "libraries": { "AWSSDK.S3/3.7.1": {} } }""");
        using (var program = new BinaryWriter(File.Create(Folder["Shop.Worker"])))
        {
            program.Write("\u007fELF"u8);
            program.Write(isBundle ? headerOffset : 0);
            program.Write(SHA256.HashData(".net core bundle\n"u8));
            program.BaseStream.Position = depsOffset;
            program.Write(deps);
            program.BaseStream.Position = headerOffset;
            Array.ForEach([6, 0, 1], program.Write);
            program.Write("id");
            Array.ForEach([depsOffset, deps.Length], program.Write);
        }

        Assert.That(Artifacts(Scan()), Is.EqualTo(isBundle ? new[] { "Shop.Worker Contains AWSSDK.S3 3.7.1" } : []));
    }

    [Test]
    public void Reads_deps_files_and_packages()
    {
        var deps = Bytes("""{ "libraries": { "App/1.0.0": {}, "AWSSDK.S3/3.7.1": {}, "AWSSDK.SQS/4.0.0": {} } }""");
        Folder.Write("function.zip", Zip(("App.deps.json", deps)));
        Folder.Write("Queues.1.0.0.nupkg", Zip(("Queues.nuspec", Bytes("""
            <package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd"><metadata><id>Queues</id><version>1.0.0</version>
              <dependencies><group><dependency id="AWSSDK.SQS" version="[3.7.0, 4.0.0)" /></group></dependencies></metadata></package>
            """))));

        Assert.That(
            Artifacts(Scan()),
            Is.EqualTo(new[]
            {
                "Queues.1.0.0.nupkg References AWSSDK.SQS [3.7.0, 4.0.0)",
                "function.zip!/App.deps.json References AWSSDK.S3 3.7.1",
            }));
    }

    [Test]
    public void Finds_a_jar_in_a_war_in_an_ear_and_writes_nothing()
    {
        Folder.Write("shop.ear", Zip(("web.war", Zip(("WEB-INF/lib/core.jar", CoreJar)))));

        Assert.That(Artifacts(Scan()), Is.EqualTo(new[] { $"shop.ear!/web.war!/WEB-INF/lib/core.jar {Core}" }));
        Assert.That(Directory.GetFileSystemEntries(Folder.Root), Has.Length.EqualTo(1));
    }

    [Test]
    public void Finds_a_shaded_SDK_and_the_needs_of_a_thin_jar_but_not_the_Lambda_library()
    {
        var versionInfo = Bytes("version=1.12.746");
        Folder.Write("shaded.jar", Zip(("org/example/shaded/amazonaws/sdk/versionInfo.properties", versionInfo)));
        Folder.Write("thin.jar", Zip(("META-INF/maven/org.example/thin/pom.xml", Bytes("""
            <project><dependencies>
              <dependency><groupId>com.amazonaws</groupId><artifactId>aws-java-sdk-s3</artifactId><version>1.12.1</version></dependency>
              <dependency><groupId>com.amazonaws</groupId><artifactId>aws-java-sdk-sts</artifactId><scope>test</scope></dependency>
            </dependencies></project>
            """))));
        var lambda = Bytes("groupId=com.amazonaws\nartifactId=aws-lambda-java-core\nversion=1.2.3");
        Folder.Write("lambda.jar", Zip(("META-INF/maven/com.amazonaws/aws-lambda-java-core/pom.properties", lambda)));

        Assert.That(
            Artifacts(Scan()),
            Is.EqualTo(new[] { $"shaded.jar {Core}", "thin.jar References com.amazonaws:aws-java-sdk-s3 1.12.1" }));
    }

    [Test]
    public void Finds_a_jar_in_a_layer_of_a_saved_container_image()
    {
        var layer = Tar(("app/notes.bin", new byte[5000]), ("app/app.log", Bytes(Warning)), ("app/core.jar", CoreJar));
        Folder.Write("image.tar", Tar(("blobs/sha256/0a1b", Gzip(layer))));

        var result = Scan();

        Assert.That(Artifacts(result), Is.EqualTo(new[] { $"image.tar!/blobs/sha256/0a1b!/app/core.jar {Core}" }));
        Assert.That(result.Logs, Has.Count.EqualTo(1));
    }

    [Test]
    public void Names_each_damaged_file_and_goes_on()
    {
        Folder.Write("a-cut.jar", CoreJar[..^30]);
        Folder.Write("b.dll", "not an assembly");
        Folder.Write("c.war", Zip(("bad.jar", Bytes("not a zip")), ("good.jar", CoreJar)));
        Folder.Write("d.deps.json", "{");
        Folder.Write("e.7z", "7z");
        Folder.Write("f.json.gz", "");
        Folder.Write("quiet.log", "");

        var result = Scan(
            "MIG6002 a-cut.jar",
            "MIG6002 b.dll",
            "MIG6002 c.war!/bad.jar",
            "MIG6002 d.deps.json",
            "MIG6002 e.7z",
            "MIG6002 f.json.gz");

        Assert.That(Artifacts(result), Is.EqualTo(new[] { $"c.war!/good.jar {Core}" }));
    }

    [Test]
    public void Opens_archives_to_the_stated_depth_and_no_further()
    {
        static byte[] Nest(int archives) => archives == 1 ? CoreJar : Zip(("i.zip", Nest(archives - 1)));
        Folder.Write("eight.zip", Nest(8));
        Folder.Write("nine.zip", Nest(9));

        var result = Scan("MIG6003 nine.zip" + string.Concat(Enumerable.Repeat("!/i.zip", 8)));

        Assert.That(Short(result.Artifacts.Single().Path), Does.StartWith("eight.zip"));
    }

    [Test]
    public void Gives_up_a_whole_archive_that_unpacks_to_too_much()
    {
        var inner = Zip(("1.log", new byte[300_000]), ("2.log", new byte[300_000]));
        Folder.Write("a.zip", Zip(("1.zip", inner), ("2.zip", inner), ("core.jar", CoreJar)));
        Folder.Write("b.jar", CoreJar);

        var result = Scan(new ScanLimits { Expansion = 700_000, ExpansionRatio = 1 }, "MIG6003 a.zip");

        Assert.That(Artifacts(result), Is.EqualTo(new[] { $"b.jar {Core}" }));
    }

    [Test]
    public void Reads_a_jar_behind_its_launch_script()
    {
        byte[] jar = [.. Bytes("#!/bin/sh\nexec java -jar \"$0\"\n"), .. CoreJar];
        Folder.Write("app.jar", jar);
        Folder.Write("release.zip", Zip(("app.jar", jar)));

        Assert.That(Artifacts(Scan()), Is.EqualTo(new[] { $"app.jar {Core}", $"release.zip!/app.jar {Core}" }));
    }

    [Test]
    public void Skips_an_inner_archive_that_is_too_large_to_hold()
    {
        Folder.Write("a.war", Zip(("large.jar", new byte[20_000]), ("core.jar", CoreJar)));

        var result = Scan(new ScanLimits { Buffered = 10_000 }, "MIG6003 a.war!/large.jar");

        Assert.That(Artifacts(result), Is.EqualTo(new[] { $"a.war!/core.jar {Core}" }));
    }

    private static byte[] Tar(params (string Name, byte[] Content)[] entries)
    {
        using var memory = new MemoryStream();
        using (var tar = new TarWriter(memory))
        {
            foreach (var (name, content) in entries)
            {
                var entry = new PaxTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(content) };
                tar.WriteEntry(entry);
            }
        }

        return memory.ToArray();
    }

    private IEnumerable<string> Artifacts(ScanResult result) =>
        result.Artifacts.Select(use => $"{Short(use.Path)} {use.Relation} {use.Package} {use.Version}");
}
