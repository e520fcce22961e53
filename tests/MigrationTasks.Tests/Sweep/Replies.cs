using System.Net;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace MigrationTasks.Tests.Sweep;

internal enum Content
{
    /// <summary>No member.</summary>
    Empty,

    /// <summary>Every structure, and no value in any.</summary>
    Hollow,

    /// <summary>Every member.</summary>
    Full,
}

/// <summary>Writes replies from the shapes of V4's response types.</summary>
internal static class Replies
{
    public const string XmlDeclaration = """<?xml version="1.0" encoding="UTF-8"?>""";

    public static Reply Success(Service service, Type response, Content content) => service.Protocol switch
    {
        Protocol.Json => new(content == Content.Empty ? "{}" : Json(response, "", content, []).ToJsonString()),
        Protocol.Query => Query(response, content),
        _ => S3Replies.Success(response, content),
    };

    public static Reply NotFound(Service service, string code)
    {
        var error = $"<Error><Code>{code}</Code><Message>Not found</Message></Error>";
        var body = service.Protocol switch
        {
            Protocol.Json => $$"""{"__type":"{{code}}","message":"Not found"}""",
            Protocol.Query => $"<ErrorResponse>{error}</ErrorResponse>",
            _ => XmlDeclaration + error,
        };
        return new(body, HttpStatusCode.NotFound);
    }

    private static IEnumerable<(string Name, Type Type)> Members(Type type, Content content, Type[] outer) =>
        from member in Shapes.Members(type)
        let inner = Shapes.Innermost(member.PropertyType)
        where content == Content.Full || (content == Content.Hollow && Shapes.IsStructure(inner))
        where inner != type && !outer.Contains(inner)
        select (member.Name, member.PropertyType);

    private static JsonNode Json(Type type, string name, Content content, Type[] outer)
    {
        if (Shapes.IsList(type))
        {
            return new JsonArray(Json(type.GenericTypeArguments[0], name, content, outer));
        }

        if (Shapes.IsMap(type))
        {
            return new JsonObject { ["key"] = Json(type.GenericTypeArguments[1], name, content, outer) };
        }

        if (Shapes.IsStructure(type))
        {
            return new JsonObject(Members(type, content, outer).ToDictionary(
                member => Samples.JsonName(type, member.Name),
                member => Json(member.Type, member.Name, content, [.. outer, type])));
        }

        return Shapes.Innermost(type) switch
        {
            { Name: nameof(Boolean) } => true,
            { Name: nameof(DateTime) } => DateTimeOffset.Parse(Samples.Date, formatProvider: null).ToUnixTimeSeconds(),
            { IsPrimitive: true } => 5,
            _ => Samples.Xml(type, name),
        };
    }

    private static Reply Query(Type response, Content content)
    {
        var result = Element(response.Name.Replace("Response", "Result"), response, content);
        return new(new XElement(response.Name, result).ToString());
    }

    private static XElement Element(string name, Type type, Content content)
    {
        if (Shapes.IsList(type))
        {
            return new(name, Element("member", type.GenericTypeArguments[0], content));
        }

        if (Shapes.IsMap(type))
        {
            var value = Element("value", type.GenericTypeArguments[1], content);
            return new(name, new XElement("entry", new XElement("key", "key"), value));
        }

        return Shapes.IsStructure(type)
            ? new(name, "", Members(type, content, []).Select(member => Element(member.Name, member.Type, content)))
            : new(name, Samples.Xml(type, name));
    }
}
