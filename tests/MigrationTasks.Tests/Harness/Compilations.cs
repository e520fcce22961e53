using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Tests.Harness;

internal static class Compilations
{
    /// <summary>The same files, as a framework that defines this preprocessor symbol compiles them.</summary>
    public static CSharpCompilation Defining(this CSharpCompilation compilation, string symbol)
    {
        var trees =
            from tree in compilation.SyntaxTrees
            let options = ((CSharpParseOptions)tree.Options).WithPreprocessorSymbols(symbol)
            select CSharpSyntaxTree.ParseText(tree.GetText(), options, tree.FilePath);
        return compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
    }
}
