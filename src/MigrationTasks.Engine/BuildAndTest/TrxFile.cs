using System.Xml;
using System.Xml.Linq;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Reads the results that VSTest writes.</summary>
internal static class TrxFile
{
    private static readonly XNamespace Trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";

    /// <summary>None if the file was cut short, as by a crash.</summary>
    public static List<TestCase> Read(string text)
    {
        try
        {
            var run = XDocument.Parse(text);
            var definitions = run.Descendants(Trx + "UnitTest").ToLookup(test => Value(test, "id"));

            // The rows of a data-driven test can be nested in a result that only sums them up.
            var results = run.Descendants(Trx + "UnitTestResult")
                .Where(result => result.Element(Trx + "InnerResults") is null);
            return [.. results.Select(result => Case(result, definitions[Value(result, "testId")].FirstOrDefault()))];
        }
        catch (XmlException)
        {
            return [];
        }
    }

    private static TestCase Case(XElement result, XElement? definition)
    {
        var className = Value(definition?.Element(Trx + "TestMethod"), "className");
        var name = Value(result, "testName");
        var fullName = name.StartsWith(className, StringComparison.Ordinal) ? name : $"{className}.{name}";
        var error = result.Element(Trx + "Output")?.Element(Trx + "ErrorInfo");
        return new(Value(definition, "storage"), fullName, Outcome(Value(result, "outcome")))
        {
            Message = error?.Element(Trx + "Message")?.Value ?? "",
            StackTrace = error?.Element(Trx + "StackTrace")?.Value ?? "",
        };
    }

    private static TestOutcome Outcome(string outcome) => outcome switch
    {
        "Passed" => TestOutcome.Passed,
        "Failed" or "Error" or "Timeout" or "Aborted" => TestOutcome.Failed,
        _ => TestOutcome.Skipped,
    };

    private static string Value(XElement? element, string attribute) => element?.Attribute(attribute)?.Value ?? "";
}
