using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

internal sealed class BuilderTests
{
    [TestCase("new Request()", "Request.Builder().Build()")]
    [TestCase("new Request().WithQueue(text).WithBody(Next())", "Request.Builder().Queue(text).Body(Next()).Build()")]
    [TestCase("new Request(body: Next(), queueName: Next())", "Request.Builder().Body(Next()).Queue(Next()).Build()")]
    [TestCase(
        "new Request { Body = text, Tags = { \"a\", text } }",
        "Request.Builder().Body(text).Tags(\"a\", text).Build()")]
    [TestCase("new Request().WithTags(\"a\", \"b\")", "Request.Builder().Tags(\"a\", \"b\").Build()")]
    [TestCase("new Request { Tags = new() { text } }", "Request.Builder().Tags(new List<string>() { text }).Build()")]
    [TestCase("new Request(reply.Data)", "Request.Builder().Data(reply.Data).Queue(\"default\").Build()")]
    [TestCase("new Request(reply.Data) { Queue = text }", "Request.Builder().Data(reply.Data).Queue(text).Build()")]
    [TestCase("new Request().WithTag(text)", "Request.Builder().Tags(text).Build()")]
    [TestCase("new Request { Codes = { 1, 2 } }", "Request.Builder().Codes(new List<int> { 1, 2 }).Build()")]
    [TestCase(
        "new Request { Limits = { [text] = 1 } }",
        "Request.Builder().Limits(new Dictionary<string, int> { [text] = 1 }).Build()")]
    [TestCase(
        "new Request { Limits = { { text, 1 }, { \"b\", 2 } } }",
        "Request.Builder().Limits(new Dictionary<string, int> { { text, 1 }, { \"b\", 2 } }).Build()")]
    [TestCase("new ClientBuilder().WithRegion(text).Build()", "Client.Builder().Region(Region.Of(text)).Build()")]
    [TestCase("new Key(lifetime: 5, id: Next())", "Key.Create(Next(), TimeSpan.FromMilliseconds(5))")]
    [TestCase(
        "new Request { Inner = new() { Body = null } }",
        "Request.Builder().Inner(Request.Builder().Body(null).Build()).Build()")]
    [TestCase("new Request { Data = reply.Data }", "Request.Builder().Data(reply.Data).Build()")]
    [TestCase(
        "new Request { Timeout = 7 }",
        "Request.Builder().Overrides(Overrides.Builder().Timeout(TimeSpan.FromMilliseconds(7)).Build()).Build()")]
    [TestCase("ClientBuilder.Standard().WithRegion(text).Build()", "Client.Builder().Region(Region.Of(text)).Build()")]
    [TestCase(
        "new Client(text, new Config { Connections = 2 })",
        "Client.Builder().Region(Region.Of(text)).Http(HttpConfig.Builder().Connections(2).Build()).Build()")]
    [TestCase("new Client(text, null)", "Client.Builder().Region(Region.Of(text)).Build()")]
    [TestCase("new Client()", "Client.Create()")]
    [TestCase("new Key(text)", "Key.Of(text)")]
    [TestCase("new Key(text, 5)", "Key.Create(text, TimeSpan.FromMilliseconds(5))")]
    [TestCase("client.Send(text, Next())", "client.Send(Request.Builder().Queue(text).Body(Next()).Build())")]
    [TestCase(
        "client?.Send(\"q\", text, default)",
        "client?.Send(Request.Builder().Queue(\"q\").Body(text).Build(), default)")]
    [TestCase("client.Send(given)", "client.Send(given)")]
    public void Rewrites(string before, string after) => Method.Rewrites($"_ = {before};", $"_ = {after};");

    [Test]
    public void Passes_what_the_request_lacks_beside_it() =>
        Method.Rewrites(
            "client.Put(text, new byte[1]);",
            "client.Put(Request.Builder().Queue(text).Build(), Bytes.From(new byte[1]));");

    [Test]
    public void Takes_an_operation_named_Set_for_no_setter() =>
        Method.Rewrites(
            "client.SetPolicy(text, text);",
            "client.SetPolicy(Request.Builder().Queue(text).Body(text).Build());");

    [Test]
    public void Spells_out_the_default_of_an_omitted_argument() =>
        Method.Rewrites("client.Purge(text);", "client.Purge(Request.Builder().Queue(text).Body(\"all\").Build());");

    [Test]
    public void Points_a_cref_at_what_is_left() => Library.Rewrites(
        "/// <see cref=\"Request.WithBody\"/> <see cref=\"Request(string, string)\"/>\nclass A { }",
        "/// <see cref=\"Request.Body\"/> <see cref=\"Request.Builder\"/>\nclass A { }");

    [Test]
    public void Keeps_an_alias() => Library.Rewrites(
        "using R = Request;\nusing K = Key;\nclass A { object r = new R(), k = new K(\"k\"); }",
        "using R = Request;\nusing K = Key;\nclass A { object r = R.Builder().Build(), k = K.Of(\"k\"); }");

    [Test]
    public void Folds_what_fills_a_collection() => Method.Rewrites(
        "var r = new Request();\nr.Tags.AddRange(text.Split());\nr.Limits[text] = 1;\nr.Limits[\"b\"] = 2;",
        """
        var r = Request.Builder()
            .Tags(text.Split())
            .Limits(new Dictionary<string, int> { [text] = 1, ["b"] = 2 })
            .Build();
        """);

    [Test]
    public void Moves_an_old_builder_that_a_variable_holds() => Method.Rewrites(
        """
        var config = new Config { Connections = 2 };
        ClientBuilder builder = ClientBuilder.Standard();
        if (text != null) builder.WithRegion(text);
        builder = builder.WithConfig(config);
        Keep(builder.Build());
        """,
        """
        var http = HttpConfig.Builder().Connections(2).Build();
        NewClientBuilder builder = Client.Builder();
        if (text != null) builder = builder.Region(Region.Of(text));
        builder = builder.Http(http);
        Keep(builder.Build());
        """);

    [Test]
    public void Folds_into_a_using_declaration() =>
        Method.Rewrites(
            "using var own = new Client();\nown.Region = text;",
            "using var own = Client.Builder()\n    .Region(Region.Of(text))\n    .Build();");

    [Test]
    public void Folds_the_statements_that_follow_and_keeps_their_comments() => Method.Rewrites(
        """
        var request = new Request { Trace = true }; // traced
        // The body comes first.
        request.Body = text; // as given
        request.Tags.Add("a");
        request.Tags.Add("b");
        request.Timeout = 7;
        request.WithQueue("q");
        client.Send(request);
        """,
        """
        var request = Request.Builder()
            .Overrides(Overrides.Builder().Trace(true).Timeout(TimeSpan.FromMilliseconds(7)).Build()) // traced
            // The body comes first.
            .Body(text) // as given
            .Tags("a", "b")
            .Queue("q")
            .Build();
        client.Send(request);
        """);

    [Test]
    public void Keeps_the_layout_and_line_ends_of_an_initializer() => Method.Rewrites(
        "\tKeep(new Request\r\n\t{\r\n\t\tBody = text,\r\n\t\tQueue = \"q\",\r\n\t});",
        "\tKeep(Request.Builder()\r\n\t\t.Body(text)\r\n\t\t.Queue(\"q\")\r\n\t\t.Build());");

    [Test]
    public void Splits_a_configuration_into_one_variable_for_each_part() => Method.Rewrites(
        """
        var config = new Config { Connections = 2 };
        // Slow network.
        config.Timeout = 500;
        config.ProxyHost = text;
        Keep(new Client("eu", config));
        Keep(ClientBuilder.Standard().WithConfig(config).Build());
        """,
        """
        var http = HttpConfig.Builder()
            .Connections(2)
            .Proxy(Proxy.Builder().Host(text).Build())
            .Build();
        var overrides = Overrides.Builder()
            // Slow network.
            .Timeout(TimeSpan.FromMilliseconds(500))
            .Build();
        Keep(Client.Builder().Region(Region.Of("eu")).Http(http).Overrides(overrides).Build());
        Keep(Client.Builder().Http(http).Overrides(overrides).Build());
        """);

    [TestCase("_ = ↓new Request { Gone = text };", "takes this Gone")]
    [TestCase("_ = ↓new Request().WithTags(\"a\").WithTags(\"b\");", "Tags may keep what it held")]
    [TestCase(
        "_ = ↓new Request { Trace = Next() == text, Body = Next(), Timeout = Next().Length };",
        "another order")]
    [TestCase("_ = ↓new Request\n{\n#if DEBUG\nBody = text,\n#endif\n};", "directives")]
    [TestCase("_ = ↓new Client(text, new Config { Gzip = true });", "takes this Gzip")]
    [TestCase("var config = ↓new Config();\nKeep(config);", "kept or used beyond")]
    [TestCase("_ = ↓new Key(lifetime: Next().Length, id: Next());", "not in the parameters' order")]
    [TestCase("_ = ↓new Request().WithTag(\"a\").WithTag(\"b\");", "Tag may keep what it held")]
    [TestCase("Keep(↓ClientBuilder.Standard());", "kept or handed on")]
    [TestCase(
        "var b = ↓ClientBuilder.Standard();\nKeep(b.WithRegion(text).Build());\nKeep(b.Build());",
        "kept or handed on")]
    [TestCase("_ = ↓new LegacyClient(gone: true);", "takes this gone")]
    [TestCase("↓default(LegacyClient).Post(gone: true);", "nothing takes gone")]
    [TestCase("↓client.Send(text, gone: true);", "nothing takes gone")]
    public void Reports_what_is_in_the_way(string code, string cause) =>
        Method.Reports(code, ShapeCodes.NotBuildable.Saying(cause));

    [Test]
    public void Says_which_type_a_setting_lacks_an_adapter_for() => MethodWith("- { id: a, kind: builder }").Reports(
        "_ = ↓new Request { Data = new byte[1] };",
        ShapeCodes.NotBuildable.Saying("Data takes Bytes"));
}
