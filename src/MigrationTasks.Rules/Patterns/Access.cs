using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Which uses of a symbol a rule is about.</summary>
internal enum Access
{
    Any,
    Read,
    Write,
    Create,
    ExactType,
}

internal static class AccessExtensions
{
    /// <summary>False for a write where reads are wanted, and the reverse.</summary>
    public static bool Admits(this Access access, IOperation? use) => access switch
    {
        Access.Read => use?.Assignment() is not ISimpleAssignmentOperation,
        Access.Write => use is IAssignmentOperation || use?.IsWritten() == true,
        _ => true,
    };
}
