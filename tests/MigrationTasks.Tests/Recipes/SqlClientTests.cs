using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using NuGet.Frameworks;

namespace MigrationTasks.Tests.Recipes;

internal sealed class SqlClientTests
{
    private static readonly Migration SqlClient = new(
        Migrations.BuiltInRecipe("sqlclient"),
        RealPackages.Of("System.Data.SqlClient/4.9.1"),
        RealPackages.Of("Microsoft.Data.SqlClient/6.1.4"));

    private static readonly Migration Method =
        SqlClient.Using("System.Data", "System.Data.Common").InMethod("string text");

    [Test]
    public void Runs_only_when_it_is_named() => Assert.That(SqlClient.Recipe.Automatic, Is.False);

    [TestCase("net6.0", "net8.0")]
    [TestCase("netcoreapp3.1", "net8.0")]
    [TestCase("net461", "net462")]
    [TestCase("net8.0", null)]
    [TestCase("netstandard2.0", null)]
    public void Needs_a_framework_that_has_an_implementation(string framework, string minimum) => Assert.That(
        SqlClient.Recipe.Packages.Single().MinimumAbove(NuGetFramework.Parse(framework))?.GetShortFolderName(),
        Is.EqualTo(minimum));

    [Test]
    public void Stops_beside_Entity_Framework_6() =>
        Assert.That(SqlClient.Recipe.Packages.Single().ConflictsWith, Does.ContainKey("EntityFramework"));

    [Test]
    public void Moves_the_providers_types_and_leaves_the_shared_ones() => SqlClient.Rewrites(
        """
        using System.Data;
        using System.Data.Sql;
        using System.Data.SqlClient;
        using System.Data.SqlTypes;
        using Microsoft.SqlServer.Server;

        class A { SqlCommand a; SqlDbType b; SqlDecimal c; SqlDataRecord d; SqlNotificationRequest e; OperationAbortedException f; SqlFileStream g; }
        """,
        """
        using System.Data;
        using System.Data.SqlTypes;
        using Microsoft.Data;
        using Microsoft.Data.Sql;
        using Microsoft.Data.SqlClient;
        using Microsoft.Data.SqlClient.Server;
        using Microsoft.Data.SqlTypes;

        class A { SqlCommand a; SqlDbType b; SqlDecimal c; SqlDataRecord d; SqlNotificationRequest e; OperationAbortedException f; SqlFileStream g; }
        """);

    [Test]
    public void Leaves_an_unused_directive_of_a_namespace_that_stays() => SqlClient.Rewrites(
        "using System.Data;\nusing System.Data.SqlClient;\nclass A { SqlCommand a; }",
        "using System.Data;\nusing Microsoft.Data.SqlClient;\nclass A { SqlCommand a; }");

    [Test]
    public void Edits_an_unsorted_list_in_place() => SqlClient.Rewrites(
        "using System.Text;\nusing System.Data.SqlClient;\nusing System.Net;\nclass A { SqlCommand a; }",
        "using System.Text;\nusing Microsoft.Data.SqlClient;\nusing System.Net;\nclass A { SqlCommand a; }");

    [Test]
    public void Keeps_Encrypt_a_bool_where_nothing_else_would() => SqlClient.Rewrites(
        "using System.Data.SqlClient;\nclass A { object M(SqlConnectionStringBuilder b) { if (!b.Encrypt) b.Encrypt = true; return b.Encrypt; } }",
        "using Microsoft.Data.SqlClient;\nclass A { object M(SqlConnectionStringBuilder b) { if (!b.Encrypt) b.Encrypt = true; return (bool)b.Encrypt; } }");

    [TestCase("\"Server=db\"", "MIG3302")]
    [TestCase("text", "MIG3304")]
    [TestCase("\"Server=db; encrypt = false\"", "")]
    public void Reports_a_connection_that_may_rely_on_the_old_default(string connectionString, string expected)
    {
        var plan = Method.Run($"_ = new System.Data.SqlClient.SqlConnection({connectionString});").Plan;
        var findings = plan.Findings.ToLookup(finding => finding.Code == AdviceCodes.SolutionNote);

        Assert.That(findings[true].Single().Message, Does.StartWith("Encrypt now defaults to true"));
        Assert.That(string.Join(",", findings[false].Select(finding => finding.Code.Id)), Is.EqualTo(expected));
    }

    [TestCase("new System.Data.SqlClient.SqlBulkCopy(\"Server=db\")", "sqlclient-encrypt-constants")]
    [TestCase("System.Data.SqlClient.SqlDependency.Start(\"Server=db\")", "sqlclient-encrypt-constants")]
    [TestCase("new System.Data.SqlClient.SqlDataAdapter(text, \"Server=db\")", "sqlclient-encrypt-adapters")]
    [TestCase(
        "default(System.Data.SqlClient.SqlConnection).ConnectionString = \"Server=db\"",
        "sqlclient-encrypt-assignments")]
    [TestCase("new System.Data.SqlClient.SqlParameter { DbType = DbType.Time }", "sqlclient-time-parameters")]
    [TestCase("new System.Data.SqlClient.SqlParameter { DbType = DbType.Date }", "sqlclient-date-parameters")]
    [TestCase("DbProviderFactories.GetFactory(\"System.Data.SqlClient\")", "sqlclient-provider-name")]
    public void Reports_what_behaves_differently(string code, string rule)
    {
        var located = Method.Run($"_ = {code};").Plan.Findings.Where(finding => finding.Location is not null);

        Assert.That(located.Select(finding => finding.RuleId), Is.EqualTo(new[] { rule }));
    }
}
