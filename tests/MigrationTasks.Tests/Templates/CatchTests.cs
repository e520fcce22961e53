using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class CatchTests
{
    private static Migration Catching => Store.With(
        "- { id: missing, kind: catch, symbols: Acme.Client.Find, when: Acme.StoreException.Status, value: '404' }");

    [Test]
    public void Wraps_a_return_in_the_files_own_style() => Catching.InClass().Rewrites(
        """
        Options Find(Client client, string e) {
          return client.Find(e);
        }
        """,
        """
        Options Find(Client client, string e) {
          try {
            return client.Find(e);
          } catch (StoreException e2) when (e2.Status == 404) {
            return new Options();
          }
        }
        """);

    [Test]
    public void Notes_a_handler_that_starts_to_run()
    {
        const string code =
            "try { options = ↓client.Find(key); } catch (StoreException error) when (error.Status == 404) { }";

        var outcome = Catching.OnlyNotes(code, AdviceCodes.Review.Saying("the catch for 404 around it starts to run"));

        Assert.That(outcome.Code, Is.EqualTo(TestCode.WithoutMarks(code)));
    }

    [Test]
    public void Says_nothing_of_a_handler_that_gives_a_blank_result()
    {
        var outcome = Catching.Run("""
            try { options = client.Find(key); } \
            catch (StoreException error) when (error.Status == 404) { options = new Options(); }
            """);

        Assert.That(outcome.Plan.Findings, Is.Empty);
    }

    [Test]
    public void Keeps_the_error_from_a_handler_that_fails() => Catching.InClass().Rewrites(
        """
        Options Find(Client client) {
          try {
            return client.Find("a");
          } catch (StoreException error) when (error.Status == 404) {
            throw new FileNotFoundException();
          }
        }
        """,
        """
        Options Find(Client client) {
          try {
            try {
              return client.Find("a");
            } catch (StoreException e) when (e.Status == 404) {
              return new Options();
            }
          } catch (StoreException error) when (error.Status == 404) {
            throw new FileNotFoundException();
          }
        }
        """);
}
