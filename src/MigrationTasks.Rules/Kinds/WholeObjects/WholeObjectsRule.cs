using System.ComponentModel;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.WholeObjects;

[RuleKind("whole-objects")]
[Description("Reports where an object whose members changed goes to code that reads all of them by reflection, which "
    + "no edit reaches. Every recipe has such a rule for the common libraries; add one for others.")]
internal sealed class WholeObjectsRule : Rule
{
    [Description("The full names of methods and constructors that write an object out; * stands for any text.")]
    public IReadOnlyList<Wildcard> Serializers { get; init; } = [];

    [Description("Logging methods that write an object out where their template has {@Name}.")]
    public IReadOnlyList<Wildcard> Loggers { get; init; } = [];

    [Description("Methods that copy an object's members to another by name.")]
    public IReadOnlyList<Wildcard> Mappers { get; init; } = [];

    [Description("Assertions that compare objects member by member.")]
    public IReadOnlyList<Wildcard> Assertions { get; init; } = [];

    [Description("Methods that read a member of an object by its name.")]
    public IReadOnlyList<Wildcard> Reflection { get; init; } = [];

    [Description("What makes a function's result a response: a base class of its type, an attribute on it or its "
        + "type, or a method that it is given to.")]
    public IReadOnlyList<Wildcard> Endpoints { get; init; } = [];

    [Description("Methods that take any object, and only keep it or hand it back. Any other that cannot be seen into "
        + "gets a note.")]
    public IReadOnlyList<Wildcard> Keepers { get; init; } = [];

    public override void Publish(FactPublisher facts) => facts.Promise(_ => new KnownReaders(this));

    public override void Bind(RuleScope scope)
    {
        // The rules of a recipe pool what they know, so one of them does the work of all.
        var known = scope.Context.Facts<KnownReaders>();
        if (scope.Stage != MigrationStage.All || scope.Api.OldAssemblies.Count == 0 || known[0].Rule != this)
        {
            return;
        }

        var shapes = new ChangedShapes(scope.Context);
        var search = new ReaderSearch(new(known, scope.Context), shapes, scope.Context.Analyses);
        var check = new ShapeCheck(shapes, search);
        scope.OnOperation<IArgumentOperation>(check.Argument);
        scope.OnOperation<IConversionOperation>(check.Conversion);
        scope.OnOperation<IReturnOperation>(check.Result);
    }
}

/// <summary>The fact that a rule lists code that reads whole objects.</summary>
internal sealed record KnownReaders(WholeObjectsRule Rule);
