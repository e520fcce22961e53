using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Engine.Verify;

/// <summary>
/// The compiler's nullable analysis is a third of its work and gives only warnings, while verification looks for
/// errors.
/// </summary>
internal static class NullableAnalysis
{
    private static readonly string[] Warnings = NullableWarnings();

    public static Compilation OnlyIfItCanFail(Compilation compilation, CancellationToken cancellation)
    {
        if (compilation.Options is not CSharpCompilationOptions options
            || !options.NullableContextOptions.WarningsEnabled()
            || CanFail(compilation, cancellation))
        {
            return compilation;
        }

        var withoutWarnings = options.NullableContextOptions & ~NullableContextOptions.Warnings;
        return compilation.WithOptions(options.WithNullableContextOptions(withoutWarnings));
    }

    private static string[] NullableWarnings()
    {
        var parser = CSharpCommandLineParser.Default;
        var arguments = parser.Parse(["/warnaserror:nullable"], AppContext.BaseDirectory, sdkDirectory: null);
        return [.. arguments.CompilationOptions.SpecificDiagnosticOptions.Keys];
    }

    private static bool CanFail(Compilation compilation, CancellationToken cancellation) =>
        compilation.Options.GeneralDiagnosticOption == ReportDiagnostic.Error
        || Warnings.Any(id => compilation.MakesError(id, cancellation));
}
