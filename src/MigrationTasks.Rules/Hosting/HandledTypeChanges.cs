using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Hosting;

/// <summary>
/// A promise that a rule sees to every use of some members whose type changed. It may leave one as it is, and the
/// engine then does not take the new type for a difference that nothing explains.
/// </summary>
internal sealed record HandledTypeChanges(Func<ISymbol, bool> Contains);
