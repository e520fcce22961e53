format: 1
# The SDK's copy of LitJson is gone. JsonNode reads and builds documents with the same indexers and casts.
rules:
  - id: litjson
    kind: template
    reason: The SDK's copy of LitJson is gone; System.Text.Json does the same.
    usings: [System.Collections.Generic, System.IO, ThirdParty.Json.LitJson]
    newUsings: [System.Collections.Generic, System.IO, System.Linq, System.Text.Json, System.Text.Json.Nodes]
    placeholders: >-
      string text, TextReader reader, JsonData data, string key, int index, Dictionary<string, string> strings
    newPlaceholders: JsonNode data
    harmlessOnOld: false
    table:
      JsonMapper.ToObject(text): JsonNode.Parse(text)!
      JsonMapper.ToObject(reader): JsonNode.Parse(reader.ReadToEnd())!
      JsonMapper.ToJson(data): data.ToJsonString()
      data.ToJson(): data.ToJsonString()
      new JsonData(): new JsonObject()
      data[key]: data[key]!
      data[index]: data[index]!
      data.PropertyNames: data.AsObject().Select(property => property.Key)
      data.IsArray: data is JsonArray
      data.IsObject: data is JsonObject
      JsonMapper.ToJson(strings): JsonSerializer.Serialize(strings)
      JsonMapper.ToObject<Dictionary<string, string>>(text):
        JsonSerializer.Deserialize<Dictionary<string, string>>(text)!
      JsonMapper.ToObject<List<string>>(text): JsonSerializer.Deserialize<List<string>>(text)!

  - id: litjson-type
    kind: rename
    reason: The SDK's copy of LitJson is gone; System.Text.Json does the same.
    types:
      ThirdParty.Json.LitJson.JsonData: System.Text.Json.Nodes.JsonNode
      ThirdParty.Json.LitJson.JsonException: System.Text.Json.JsonException

  - id: litjson-text
    kind: note
    symbols: [ThirdParty.Json.LitJson.JsonMapper, ThirdParty.Json.LitJson.JsonData]
    message: >-
      Where System.Text.Json takes LitJson's place: it rejects single quotes, comments and empty text, and a node can
      have only one parent. It writes \uXXXX for non-ASCII and HTML characters. ToString() gives true for True, and a
      number as the document spells it. An object with a repeated name throws.

  - id: litjson-document
    kind: manual
    evenIfRewritten: true
    symbols: [ThirdParty.Json.LitJson.JsonMapper.ToObject]
    argument: json
    # A name that is repeated within one object, or one in single quotes.
    matches: '"([^"]+)"\s*:(?:[^{}]|\{[^{}]*\})*?"\1"\s*:|[{,]\s*''[^'']*''\s*:'
    message: >-
      System.Text.Json takes LitJson's place, and rejects a repeated name or single quotes. Correct this JSON.
      A value's text is then true for True, and a number as the document spells it.

  - id: litjson-rest
    kind: manual
    symbols:
      - ThirdParty.Json.LitJson
      - ThirdParty.Json.LitJson.JsonData.Add
      - ThirdParty.Json.LitJson.JsonData.Count
    message: >-
      The SDK's copy of LitJson is gone. Port this to System.Text.Json (mind fields and date formats), or reference the
      LitJson package.
