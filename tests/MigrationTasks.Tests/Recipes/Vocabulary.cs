using System.Reflection;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Recipes;

/// <summary>What the schema and the reference are both made from.</summary>
internal static class Vocabulary
{
    public static string PathOf(string relative) => Path.Combine(RealPackages.RepositoryRoot, relative);

    public static string Description(this MemberInfo member) =>
        member.GetCustomAttribute<System.ComponentModel.DescriptionAttribute>(inherit: false)?.Description
        ?? throw new AssertionException($"{member.DeclaringType?.Name} {member.Name} needs a [Description].");

    public static Type ValueType(this PropertyInfo key) =>
        Nullable.GetUnderlyingType(key.PropertyType) ?? key.PropertyType;

    /// <summary>Checks a generated file, or writes it if the environment asks for that.</summary>
    public static void AssertCurrent(string path, string expected)
    {
        if (Environment.GetEnvironmentVariable("MIGRATIONTASKS_UPDATE") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.That(
            File.ReadAllText(path),
            Is.EqualTo(expected),
            $"{Path.GetFileName(path)} is out of date. Run this test with MIGRATIONTASKS_UPDATE=1.");
    }
}
