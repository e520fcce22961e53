using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Conversions;

/// <summary>Gives a value that leaves the library its old type back, or reports that it has another.</summary>
internal sealed class AdaptedReads(AdapterRule rule, Adapters adapters)
{
    private string NewType => $"This is now {rule.To}, not {rule.From}.";

    public void Adapt(IOperation read, SourceFile file)
    {
        if (!IsValueUsed(read) || PassedValue.IsPassedOn(read, file))
        {
            return;
        }

        if (adapters.Reader(read) is not { } adapter)
        {
            ReportInnerValues(read, file);
        }
        else if (adapter.Rule == rule && NeedsConverting(read, adapter))
        {
            Convert(read, adapter, file);
        }
    }

    private static bool IsValueUsed(IOperation read) => !read.IsImplicit
        && read.Assignment() is not ISimpleAssignmentOperation
        && read.Parent is not (INameOfOperation or IExpressionStatementOperation or IMemberInitializerOperation);

    private static bool NeedsConverting(IOperation read, Adapter adapter)
    {
        if (adapter.IsImplicit && IsExpectedAsItWas(read))
        {
            return false;
        }

        var canBeNull = adapter.To.IsReferenceType || adapter.To.NullableUnderlyingType() is not null;
        return !(canBeNull && OnlyAsksForNull(read));
    }

    private static bool OnlyAsksForNull(IOperation read)
    {
        var asksHasValue = read.Parent is IPropertyReferenceOperation { Property: { Name: "HasValue" } property }
            && property.ContainingType.NullableUnderlyingType() is not null;
        return asksHasValue || read.AsNullTest() is not null;
    }

    private static bool IsOnlyCounted(IOperation read) =>
        read.Parent is IPropertyReferenceOperation { Property.Name: "Count" or "Length" };

    /// <summary>Whether the place asks for the old type by itself, so that the compiler converts implicitly.</summary>
    private static bool IsExpectedAsItWas(IOperation read) => read.Parent switch
    {
        IConditionalOperation choice => choice.Condition == read,
        IVariableInitializerOperation initializer =>
            initializer.Syntax.Parent?.Parent is VariableDeclarationSyntax { Type.IsVar: false },
        ISimpleAssignmentOperation assignment =>
            assignment is { Target: not IDiscardOperation, Parent: not IAnonymousObjectCreationOperation },
        IUnaryOperation => true,
        _ => false,
    };

    /// <summary>A conversion may give a copy, which a change would then be lost on.</summary>
    private static bool IsChanged(IOperation read) => read.IsWritten() || read.Parent switch
    {
        IArrayElementReferenceOperation element => element.ArrayReference == read && element.IsWritten(),
        IMemberReferenceOperation member => member.IsWritten(),
        IInvocationOperation call => call.Parent is IExpressionStatementOperation,
        _ => false,
    };

    /// <summary>The form of the conversion that suits what the code does about null; null if there is none.</summary>
    private static BoundCode? FormFor(IOperation read, Adapter adapter, SourceFile file)
    {
        if (!adapter.From.IsReferenceType)
        {
            return adapter.Read;
        }

        var aliases = file.Analyses.AliasesOfNull(read);
        if (aliases.Values.Any(NullTests.IsTestedHere))
        {
            return adapter.ReadOrNull;
        }

        // Code that cannot be seen may test for null. The form that passes it on is right either way.
        if (!aliases.IsComplete && adapter.ReadOrNull is { } passesNull && MayBeNull(read, file))
        {
            return passesNull;
        }

        var hasNonNullForm = !ReferenceEquals(adapter.ReadNonNull, adapter.Read);
        return hasNonNullForm && IsTakenForNonNull(read, file) ? adapter.ReadNonNull : adapter.Read;
    }

    /// <summary>A <c>?.</c> would bring nullable warnings here.</summary>
    private static bool IsTakenForNonNull(IOperation read, SourceFile file)
    {
        var isDereferenced = read.Parent is IMemberReferenceOperation or IInvocationOperation
            || (read.Parent as IArrayElementReferenceOperation)?.ArrayReference == read;
        var isAnnotated = AnnotationOf(read) != NullableAnnotation.None;
        return isDereferenced || (isAnnotated && IsNonNullToCompiler(read, file));
    }

    private static bool MayBeNull(IOperation read, SourceFile file) =>
        AnnotationOf(read) != NullableAnnotation.NotAnnotated && !IsNonNullToCompiler(read, file);

    private static NullableAnnotation AnnotationOf(IOperation read) =>
        read.Member()?.ValueType()?.NullableAnnotation ?? NullableAnnotation.None;

    private static bool IsNonNullToCompiler(IOperation read, SourceFile file) =>
        file.Model.GetTypeInfo(read.Syntax).Nullability.FlowState == NullableFlowState.NotNull;

    private void Convert(IOperation read, Adapter adapter, SourceFile file)
    {
        var code = FormFor(read, adapter, file);
        if (code is null || IsChanged(read) || read.Parent is IPropertySubpatternOperation || read.IsInExpressionTree())
        {
            var message = $"{NewType} Convert it by hand; to read it, use `{rule.Read}`.";
            file.ReportUnlessHandled(ShapeCodes.NotAdaptable, read.Syntax, message);
            return;
        }

        if (adapter.From.IsValueType
            && code.Expression() is ConditionalAccessExpressionSyntax { Expression: IdentifierNameSyntax } conversion
            && read.Syntax.Parent is ConditionalAccessExpressionSyntax access
            && access.Expression == read.Syntax)
        {
            // A second ?. cannot follow a value type, so the conversion goes behind the one that is there.
            file.Change(read.Syntax, NewType).Confirmed().Replace(access.OperatorToken, "?" + conversion.WhenNotNull);
            return;
        }

        new Replacement(code, adapter.Match(read), file).Apply(lambdasRunAtOnce: false, () => false);
    }

    /// <summary>Such code often still compiles, and then prints or compares something else.</summary>
    private void ReportInnerValues(IOperation read, SourceFile file)
    {
        if (adapters.InnerReader(read)?.Rule != rule || OnlyAsksForNull(read) || IsOnlyCounted(read))
        {
            return;
        }

        var isConvertedOnceAwaited = read.Parent is IAwaitOperation wait && adapters.Reader(wait) is not null;
        if (!isConvertedOnceAwaited)
        {
            file.Report(
                ShapeCodes.NotAdaptable,
                read.Syntax,
                $"This now holds {rule.To}, not {rule.From}. Convert what it holds by hand, with `{rule.Read}`.");
        }
    }
}
