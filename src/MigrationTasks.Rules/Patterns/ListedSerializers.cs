using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Patterns;

/// <summary>The fact that these methods write out a whole object.</summary>
internal sealed record ListedSerializers(SymbolSet Methods);
