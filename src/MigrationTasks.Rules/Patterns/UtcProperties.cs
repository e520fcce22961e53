using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>The fact that some properties gave local time, and now give UTC.</summary>
internal sealed record UtcProperties(Func<IPropertySymbol, bool> Contains);
