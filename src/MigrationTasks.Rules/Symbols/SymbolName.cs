namespace MigrationTasks.Rules.Symbols;

internal sealed class SymbolName;
