using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The values that initializers and patterns work on without naming them.</summary>
internal static class ImplicitValues
{
    /// <summary>The object that an initializer sets up, or that a pattern tests.</summary>
    public static IOperation? Meant(this IInstanceReferenceOperation instance)
    {
        if (instance.ReferenceKind == InstanceReferenceKind.PatternInput)
        {
            return instance.Ancestors().First(outer => outer is IPatternOperation).Tested();
        }

        var subject = instance.Ancestors().OfType<IObjectOrCollectionInitializerOperation>().FirstOrDefault()?.Parent;
        return subject is IMemberInitializerOperation nested ? nested.InitializedMember : subject;
    }

    /// <summary>The value that a pattern is matched against.</summary>
    public static IOperation? Tested(this IOperation pattern) => pattern.Parent switch
    {
        INegatedPatternOperation or IBinaryPatternOperation => pattern.Parent.Tested(),
        IIsPatternOperation test => test.Value,
        IPropertySubpatternOperation part => part.Member,
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
        IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
        _ => null,
    };
}
