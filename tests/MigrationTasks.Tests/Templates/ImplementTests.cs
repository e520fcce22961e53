using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class ImplementTests
{
    private static Migration Completing =>
        Store.With("- { id: fakes, kind: implement }") with { Template = Migration.Hole };

    [Test]
    public void Completes_a_fake_in_its_own_style() => Completing.Rewrites(
        """
        class Fake : IStore
        {
            public void Drop(string key)
            {
                throw new NotSupportedException();
            }

            public string Load(string key) => key;
        }
        """,
        """
        class Fake : IStore
        {
            public void Drop(string key)
            {
                throw new NotSupportedException();
            }

            public Task<List<T>> List<T>(CancellationToken token = default)
            {
                throw new NotSupportedException();
            }

            public int Count => throw new NotSupportedException();

            public string Load(string key) => key;
        }
        """);

    [Test]
    public void Reports_a_class_that_implements_everything()
    {
        const string Message = "IStore has new members (List, Count). Add them.";

        var outcome = Completing.Reports(
            "class Real : ↓IStore { public void Drop(string key) { } public string Load(string key) => key; }",
            AdviceCodes.Manual.Saying(Message));

        Assert.That(outcome.Warnings.Single().Message, Is.EqualTo(Message));
    }
}
