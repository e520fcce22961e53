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
internal sealed class AdaptedReads(AdapterRule rule, Adapters adapters, SourceFile file)
{
    public void Adapt(IOperation read)
    {
        if (read.IsImplicit || read.Assignment() is ISimpleAssignmentOperation || read.Parent is INameOfOperation or IExpressionStatementOperation or IMemberInitializerOperation
            || adapters.PassedOn.Contains(read))
        {
            return;
        }

        if (adapters.Reader(read) is not { } adapter)
        {
            ReportInnerValues(read);
        }
        else if (adapter.Rule == rule && !(adapter.IsImplicit && IsExpectedAsItWas(read)) && !(CanBeNull(adapter.To) && OnlyAsksForNull(read)))
        {
            Convert(read, adapter);
        }
    }

    private static bool CanBeNull(ITypeSymbol type) => type.IsReferenceType || type.NullableUnderlyingType() is not null;

    private static bool OnlyAsksForNull(IOperation read) => NullTests.AsNullTest(read) is not null
        || read.Parent is IPropertyReferenceOperation { Property: { Name: nameof(Nullable<>.HasValue), ContainingType.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } };

    /// <summary>Whether the place asks for the old type by itself, so that the compiler makes an implicit conversion.</summary>
    private static bool IsExpectedAsItWas(IOperation read) => read.Parent switch
    {
        IConditionalOperation choice => choice.Condition == read,
        IVariableInitializerOperation initializer => initializer.Syntax.Parent?.Parent is VariableDeclarationSyntax { Type.IsVar: false },
        ISimpleAssignmentOperation { Target: not IDiscardOperation, Parent: not IAnonymousObjectCreationOperation } or IUnaryOperation => true,
        _ => false,
    };

    /// <summary>A conversion may give a copy, which a change would then be lost on.</summary>
    private static bool IsChanged(IOperation read) => read.IsWritten() || read.Parent switch
    {
        IArrayElementReferenceOperation element => element.ArrayReference == read && element.IsWritten(),
        IMemberReferenceOperation member => member.IsWritten(),
        var other => other is IInvocationOperation { Parent: IExpressionStatementOperation },
    };

    private void Convert(IOperation read, Adapter adapter)
    {
        var code = !adapter.From.IsReferenceType ? adapter.Read
            : NullUses.ExpectsNull(read, file.Scope.Context.Solution) ? adapter.ReadOrNull
            : !ReferenceEquals(adapter.ReadNonNull, adapter.Read) && IsTakenForNonNull(read) ? adapter.ReadNonNull
            : adapter.Read;
        if (code is null || IsChanged(read) || read.Parent is IPropertySubpatternOperation || read.IsInExpressionTree())
        {
            file.ReportUnlessHandled(ShapeCodes.NotAdaptable, read.Syntax, $"This is now {rule.To}, not {rule.From}. Convert it by hand; to read it, use `{rule.Read}`.");
        }
        else if (adapter.From.IsValueType && code.Expression() is ConditionalAccessExpressionSyntax { Expression: IdentifierNameSyntax, WhenNotNull: var rest }
            && read.Syntax.Parent is ConditionalAccessExpressionSyntax access && access.Expression == read.Syntax)
        {
            // A second ?. cannot follow a value type, so the conversion goes behind the one that is there.
            file.Change(read.Syntax, $"This is now {rule.To}, not {rule.From}.").Confirmed().Replace(access.OperatorToken, "?" + rest);
        }
        else
        {
            new Replacement(code, adapter.Match(read), file).Apply(lambdasRunAtOnce: false, () => false);
        }
    }

    /// <summary>A <c>?.</c> would bring nullable warnings here.</summary>
    private bool IsTakenForNonNull(IOperation read) => read.Parent is IMemberReferenceOperation or IInvocationOperation
        || (read.Parent as IArrayElementReferenceOperation)?.ArrayReference == read
        || (read.Member()?.ValueType()?.NullableAnnotation is NullableAnnotation.Annotated or NullableAnnotation.NotAnnotated
            && file.Model.GetTypeInfo(read.Syntax).Nullability.FlowState == NullableFlowState.NotNull);

    /// <summary>Such code often still compiles, and then prints or compares something else.</summary>
    private void ReportInnerValues(IOperation read)
    {
        if (adapters.InnerReader(read)?.Rule == rule && !OnlyAsksForNull(read) && !NullUses.IsCount(read.Parent)
            && !(read.Parent is IAwaitOperation wait && adapters.Reader(wait) is not null))
        {
            file.Report(ShapeCodes.NotAdaptable, read.Syntax, $"This now holds {rule.To}, not {rule.From}. Convert what it holds by hand, with `{rule.Read}`.");
        }
    }
}
