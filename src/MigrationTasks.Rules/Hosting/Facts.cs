namespace MigrationTasks.Rules.Hosting;

/// <summary>Something that one rule tells the others. It is worked out for a project when first asked for.</summary>
/// <param name="Author">The rule.</param>
/// <param name="Type">The type that others ask for.</param>
/// <param name="ValueFor">Gives null for a project where it does not hold.</param>
internal sealed record Fact(Rule Author, Type Type, Func<RuleContext, object?> ValueFor);

/// <summary>Where one rule publishes its facts. Rules know of each other in no other way.</summary>
internal sealed class FactPublisher(Rule rule, bool isExcluded, List<Fact> facts)
{
    /// <summary>Says what is true of the library, and so holds even if the user excludes the rule.</summary>
    public void Describe<T>(Func<RuleContext, T?> valueFor)
        where T : class => facts.Add(new(rule, typeof(T), valueFor));

    /// <summary>Says what the rule will write, or lets others write. An excluded rule promises nothing.</summary>
    public void Promise<T>(Func<RuleContext, T?> valueFor)
        where T : class
    {
        if (!isExcluded)
        {
            Describe(valueFor);
        }
    }
}

/// <summary>A promise that a rule edits the <c>using</c> lines of the namespaces that it moves.</summary>
internal sealed record EditsImports(string RuleId);
