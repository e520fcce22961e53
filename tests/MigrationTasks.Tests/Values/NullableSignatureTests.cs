using MigrationTasks.Rules.Kinds.NullableValues;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Values;

internal sealed class NullableSignatureTests
{
    private static readonly Migration Values = Migrations.AwsSdkV4.Only("nullable-values");

    private static readonly Migration Mocks = Values
        .Referencing(RealPackages.Of("Moq/4.20.72", "NSubstitute/5.3.0")).Using("Moq", "NSubstitute")
        .InMethod(
            "Mock<AmazonSQSClient> mock, IAmazonSQS sqs, List<int> seen",
            "void Record(string url, string handle, int seconds, CancellationToken token) { }");

    private static readonly Migration Meters = Migrations.Between(
        """
        public interface IMeter { short Level { get; set; } long Read(); void Reset(int to); } \
        public class Box { public double Weight; public int Count; }
        """,
        """
        public interface IMeter { short? Level { get; set; } long? Read(); void Reset(int? to); } \
        public class Box { public double? Weight; public long? Count; }
        """,
        """
        format: 1
        name: meters
        title: Meters
        assemblies: [Old, New]
        rules:
          - { id: values, kind: nullable-values, matchers: Moq.It }
        """).Referencing(RealPackages.Of("Moq/4.20.72"));

    [Test]
    public void Follows_a_parameter_into_an_override() => Values.Inserts("""
        class Spy : AmazonSQSClient
        {
            /// <summary>From <see \
                cref="IAmazonSQS.ChangeMessageVisibilityAsync(string, string, int«?», CancellationToken)"/>.</summary>
            int total;
            public override Task<ChangeMessageVisibilityResponse> ChangeMessageVisibilityAsync(string url, \
                string handle, int«?» seconds, CancellationToken token = default)
            {
                if (seconds < 10) total += seconds«.GetValueOrDefault()»;
                return base.ChangeMessageVisibilityAsync(url, handle, seconds, token);
            }
        }
        """);

    [Test]
    public void Follows_any_library_into_its_implementations() => Meters.Inserts("""
        class Meter : IMeter
        {
            short level;
            public short«?» Level { get => level; set => level = value«.GetValueOrDefault()»; }
            public long«?» Read() => Level«.GetValueOrDefault()» + 1;
            void IMeter.Reset(int«?» to) => level = (short)to;
            double Weigh(Box box) => box.Weight«.GetValueOrDefault()» * Read()«.GetValueOrDefault()»;
            bool IsEmpty(Box box) => box.Count«.GetValueOrDefault()» == 0;
            Func<long> Reader(IMeter meter) => «() => »meter.Read«().GetValueOrDefault()»;
            void Mock(Moq.Mock<IMeter> mock) => mock.Setup(meter => meter.Reset(Moq.It.IsAny<int«?»>()))\
                .Callback<int«?»>(to => Console.WriteLine(to«.GetValueOrDefault()»));
        }
        """);

    [Test]
    public void Casts_back_what_a_compound_assignment_did() => Meters.InMethod("IMeter meter").Rewrites(
        "meter.Level += 2;",
        "meter.Level = (short)(meter.Level.GetValueOrDefault() + 2);");

    [Test]
    public void Follows_a_parameter_into_matchers_and_callbacks() => Mocks.Inserts("""
        mock.Setup(client => \
            client.ChangeMessageVisibilityAsync("q", It.IsAny<string>(), It.IsAny<int«?»>(), default))
            .Callback<string, string, int«?», CancellationToken>(\
                (url, handle, seconds, token) => seen.Add(seconds«.GetValueOrDefault()»))
            .ReturnsAsync((string url, string handle, int«?» seconds, CancellationToken token) => \
                new ChangeMessageVisibilityResponse());
        var setup = mock.Setup(client => \
            client.ChangeMessageVisibilityAsync("q", "h", It.IsInRange(1, 5, Moq.Range.Inclusive), default));
        setup.Callback((string url, string handle, int«?» seconds, CancellationToken token) => { });
        mock.Verify(client => client.ChangeMessageVisibilityAsync("q", "h", \
            It.Is<int«?»>(seconds => seconds < 5 && Math.Abs(seconds«.GetValueOrDefault()») == 1), default));
        await sqs.Received().ChangeMessageVisibilityAsync("q", "h", Arg.Any<int«?»>());
        await sqs.Received().ChangeMessageVisibilityAsync("q", "h", Arg.Is«<int?>»(5));
        await sqs.ChangeMessageVisibilityAsync("q", "h", seen.Cast<int>().First());
        """);

    [Test]
    public void Reports_a_callback_that_is_declared_elsewhere() => Mocks.Reports(
        """
        mock.Setup(client => client.ChangeMessageVisibilityAsync("q", "h", 1, default))\
            .Callback<string, string, int, CancellationToken>(↓Record);
        """,
        ValueCodes.NoSafeRewrite.Saying("Give this callback the same ones, or the mock throws."));

    [Test]
    public void Keeps_a_default_argument_from_becoming_null() => Mocks.Rewrites(
        """await sqs.ChangeMessageVisibilityAsync("q", "h", default, default);""",
        """await sqs.ChangeMessageVisibilityAsync("q", "h", 0, default);""");

    [Test]
    public void Turns_a_method_group_into_a_lambda() => Mocks.Rewrites(
        "Func<string, string, int, CancellationToken, Task> queueUrl = sqs.ChangeMessageVisibilityAsync;",
        """
        Func<string, string, int, CancellationToken, Task> queueUrl = \
            (queueUrl2, receiptHandle, visibilityTimeout, cancellationToken) => \
            sqs.ChangeMessageVisibilityAsync(queueUrl2, receiptHandle, visibilityTimeout, cancellationToken);
        """);

    [Test]
    public void Reports_a_method_group_whose_receiver_may_change() => Mocks.Reports(
        "Func<string, string, int, CancellationToken, Task> change = ↓sqs.ChangeMessageVisibilityAsync; sqs = null;",
        ValueCodes.NoSafeRewrite.Saying("Put its receiver in a variable, and call it from a lambda."));
}
