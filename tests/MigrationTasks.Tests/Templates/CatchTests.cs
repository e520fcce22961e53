using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class CatchTests
{
    private static Migration Catching => Store.With("- { id: missing, kind: catch, symbols: Acme.Client.Find, when: Acme.StoreException.Status, value: '404' }");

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
    public void Leaves_code_that_expects_the_error() => Catching.Keeps("try { options = client.Find(key); } catch (Exception error) when (error.HResult == 404) { }");
}
