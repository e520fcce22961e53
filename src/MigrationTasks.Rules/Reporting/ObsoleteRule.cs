using System.ComponentModel;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Reporting;

[RuleKind("obsolete")]
[Description("Lists the uses of members that the new library marks obsolete and that no other rule handles, with the library's own advice.")]
internal sealed class ObsoleteRule : Rule
{
    public override void Bind(RuleScope scope)
    {
        if (scope.Stage == MigrationStage.All)
        {
            scope.OnOperation<IInvocationOperation>((call, file) => Check(call.TargetMethod, call.Syntax, file));
            scope.OnOperation<IMemberReferenceOperation>((reference, file) => Check(reference.Member, reference.Syntax, file));
            scope.OnOperation<IObjectCreationOperation>((creation, file) => Check(creation.Constructor, creation.Syntax, file));
        }
    }

    private static void Check(ISymbol? member, SyntaxNode use, SourceFile file)
    {
        var api = file.Scope.Api;
        if (member is null || !api.IsOld(member) || !IsObsolete(api.Successor(member)) || IsObsolete(member))
        {
            return;
        }

        // The compiler knows which overload is now chosen and what is suppressed. Where warnings are errors, verification reports them.
        var warning = file.Scope.New.GetSemanticModel(use.SyntaxTree).GetDiagnostics(use.Span).FirstOrDefault(found =>
            found is { Id: "CS0612" or "CS0618", Severity: DiagnosticSeverity.Warning } && found.Location.SourceSpan.Start == use.SpanStart);
        if (warning is not null)
        {
            file.ReportUnlessHandled(ReportCodes.Obsolete, use, warning.GetMessage(CultureInfo.InvariantCulture));
        }
    }

    private static bool IsObsolete(ISymbol? symbol) => symbol is not null and not INamespaceSymbol
        && (symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.FullName() == "System.ObsoleteAttribute") || IsObsolete(symbol.ContainingType));
}
