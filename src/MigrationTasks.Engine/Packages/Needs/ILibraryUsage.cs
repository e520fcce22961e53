using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>
/// What a project's source takes from the old library. Asking binds the project, so ask only where a rule needs it.
/// </summary>
internal interface ILibraryUsage
{
    IReadOnlyCollection<UsedSymbol> Of(ProjectDescription project);

    /// <summary>The simple names of all assemblies, the library's or not, that declare what the source names.</summary>
    IReadOnlySet<string> AssembliesOf(ProjectDescription project);
}

/// <param name="Assembly">The simple name of the assembly that declares it.</param>
/// <param name="Namespace">The namespace of its type.</param>
/// <param name="FullName">A type or member, dotted, without type arguments or parameters.</param>
/// <param name="Stays">Whether the use is in a file that is never rewritten: an excluded or a generated one.</param>
internal sealed record UsedSymbol(string Assembly, string Namespace, string FullName, bool Stays);
