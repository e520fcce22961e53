using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Names;
using MigrationTasks.Tests.Shapes;
using MigrationTasks.Tests.Templates;

namespace MigrationTasks.Tests.Recorded;

/// <summary>How each folder of <c>Inputs</c> is compiled and migrated.</summary>
internal static class RecordedInputs
{
    private static readonly MigrationStage[] AlsoPrepared = [MigrationStage.All, MigrationStage.Prepare];

    private static readonly Migration Aws = Migrations.AwsSdkV4 with { GlobalUsings = Migration.SystemUsings };

    private static readonly Migration NullableAws = Aws with { Nullable = true };

    public static IReadOnlyDictionary<string, RecordedInput> All { get; } =
        OnAws().Concat(OnOtherLibraries()).Concat(Samples()).ToDictionary(input => input.Name);

    private static RecordedInput[] OnAws() =>
    [
        new("bucket-listing", Aws) { Stages = AlsoPrepared },
        new("bucket-settings", Aws) { Stages = AlsoPrepared },
        new("client-setup", Aws),
        new("copy-keys", Aws),
        new("copy-tags", Aws) { Stages = AlsoPrepared },
        new("copy-verbatim", Aws),
        new("credentials-and-policies", Aws) { Stages = AlsoPrepared },
        new("csharp-7", Aws with { Language = LanguageVersion.CSharp7_3, GlobalUsings = [] }) { Stages = AlsoPrepared },
        new("csharp-9", Aws with { Language = LanguageVersion.CSharp9, GlobalUsings = [] }),
        new("document-tables", Aws),
        new("generated-and-ignored", Aws),
        new("initialized-collections", Aws),
        new("litjson", NullableAws),
        new("message-envelope", Aws),
        new("moq", Aws.Referencing(RealPackages.Of("Moq/4.20.72"))),
        new("moved-by-hand", NullableAws) { Stages = [MigrationStage.Migrated] },
        new("object-mapper", Aws),
        new("queue-publisher", Aws) { Stages = AlsoPrepared },
        new("queue-worker", NullableAws) { Stages = [MigrationStage.All, MigrationStage.Migrated] },
        new("retention-dates", Aws) { Stages = AlsoPrepared },
        new("substitutes-and-fakes", Aws.Referencing(RealPackages.Of("NSubstitute/5.3.0"))),
        new("table-items", Aws),
        new("table-queries", NullableAws),
        new("uploads", Aws) { Stages = AlsoPrepared },
        new("warnings-as-errors", NullableAws with { WarningsAsErrors = true }),
    ];

    private static RecordedInput[] OnOtherLibraries() =>
    [
        new("adapted-values", ReshapedLibrary.Library),
        new("builders", ReshapedLibrary.Library),
        new("mutated-requests", ReshapedLibrary.Library),
        new("renamed-library", RenamedLibrary.Shop),
        new("sqlclient", SqlClient()),
        new("store-templates", StoreTemplates()),
    ];

    private static RecordedInput[] Samples() =>
    [
        // Its two projects are compiled as one.
        new("sample-invoice-archive", NullableAws)
        {
            Folder = RecordedInput.InRepository("samples/InvoiceArchive"),
            Stages = AlsoPrepared,
        },
        new("sample-java-guide", JavaGuide())
        {
            Folder = RecordedInput.InRepository("samples/JavaGuide/App"),
            BuildFiles = new Dictionary<string, string> { ["Usings.cs"] = "global using MiniSdk.V1;\n" },
        },
    ];

    private static Migration SqlClient() => new(
        Migrations.BuiltInRecipe("sqlclient"),
        RealPackages.Of("System.Data.SqlClient/4.9.1"),
        RealPackages.Of("Microsoft.Data.SqlClient/6.1.4"));

    private static Migration StoreTemplates()
    {
        var recipe = Load(Path.Combine(RecordedInput.Root, "store-templates", "recipe.yaml"));
        return Store.Library with { Recipe = recipe, GlobalUsings = Migration.SystemUsings };
    }

    private static Migration JavaGuide()
    {
        var mapper = MiniSdk("V1.Mapper");
        var core = MiniSdk("V2.Core");
        string[] services = ["V2.ApacheClient", "V2.Ec2", "V2.Extras", "V2.S3", "V2.Sqs"];
        var recipe = Load(RecordedInput.InRepository("samples/JavaGuide/Sdk/V2.Migration/mini-sdk-v2.yaml"));
        return new(recipe, [MiniSdk("V1"), mapper], [mapper, core, .. services.Select(name => MiniSdk(name, core))])
        {
            WarningsAsErrors = true,
        };
    }

    private static MetadataReference MiniSdk(string project, params MetadataReference[] references)
    {
        var sdk = RecordedInput.InRepository("samples/JavaGuide/Sdk");
        var files = RecordedInput.SourcesIn(Path.Combine(sdk, project)).Append(Path.Combine(sdk, "Wire.cs"));
        return Migrations.Library($"MiniSdk.{project}", files.Select(File.ReadAllText), references);
    }

    private static Recipe Load(string path) => new RecipeLoader(File.ReadAllText).Load([path]).Single();
}
