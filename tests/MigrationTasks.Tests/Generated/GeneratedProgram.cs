using System.Text.RegularExpressions;

namespace MigrationTasks.Tests.Generated;

/// <summary>A class with a method <c>Run</c>.</summary>
/// <param name="Shape">Where its variables are: <c>fields</c>, <c>locals</c> or <c>parameters</c>.</param>
/// <param name="State">The variables that it may use. After a <c>~</c> comes what is done with one at the end.</param>
/// <param name="Body">Its statements.</param>
internal sealed record GeneratedProgram(string Shape, IReadOnlyList<Phrase> State, Phrase Body)
{
    private const int DeepestNesting = 6;

    private static readonly string[] Shapes = ["fields", "locals", "parameters"];

    public string Code => field ??= Write();

    public static GeneratedProgram Pick(Grammar grammar, bool isModern, Random random)
    {
        var shape = Shapes[random.Next(Shapes.Length)];
        string[] features = isModern ? [shape, "modern"] : [shape];
        var body = grammar.Pick("program", random.Next(2, DeepestNesting + 1), features, random);
        return new(shape, grammar.State(features, random), body);
    }

    public IEnumerable<GeneratedProgram> Simpler(Grammar grammar) => Body.Simpler(grammar)
        .Select(body => new GeneratedProgram(Shape, State, body))
        .Where(other => other.Code.Length < Code.Length)
        .DistinctBy(other => other.Code);

    private string Write()
    {
        var declarations = new Declarations();
        var statements = Body.Write(declarations);
        var functions = string.Join("\n", declarations.Functions);
        var members = string.Join("\n", declarations.Members);
        var variables = VariablesOf($"{statements} {functions} {members}");
        var start = string.Join("\n", variables.Select(variable => $"{variable.Declaration} = {variable.Value};"));
        var body = $"{statements}\n{string.Join("\n", variables.Select(variable => variable.End))}";
        var arguments = string.Join(", ", variables.Select(variable => variable.Value));
        var parameters = string.Join(", ", variables.Select(variable => variable.Declaration));
        var code = Shape switch
        {
            "fields" => $"{start}\npublic async Task Run() {{\n{body}\n}}\n{functions}",
            "locals" => $"public async Task Run() {{\n{start}\n{body}\n{functions}\n}}",
            _ => $"public Task Run() => Work({arguments});\nasync Task Work({parameters}) {{\n{body}\n{functions}\n}}",
        };
        var lines = $"{code}\n{members}".Split('\n', StringSplitOptions.TrimEntries);
        return string.Join("\n", lines.Where(line => line.Length > 0));
    }

    /// <summary>Those that the code uses, and those that their values use.</summary>
    private List<Variable> VariablesOf(string code)
    {
        var all = State.Select(Variable.Of).ToList();
        var values = string.Join(" ", all.Where(variable => variable.IsIn(code)).Select(variable => variable.Value));
        return all.FindAll(variable => variable.IsIn($"{code} {values}"));
    }

    private sealed record Variable(string Declaration, string Value, string End)
    {
        public static Variable Of(Phrase state)
        {
            var declarations = new Declarations();
            var sides = state.Write(declarations).Trim().TrimEnd(';').Split(" = ", 2);
            return new(sides[0], sides[1], string.Concat(declarations.Functions));
        }

        public bool IsIn(string code) => Regex.IsMatch(code, $@"\b{Declaration.Split(' ')[^1]}\b");
    }
}
