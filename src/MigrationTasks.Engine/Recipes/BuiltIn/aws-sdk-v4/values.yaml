format: 1
rules:
  - id: nullable-values
    kind: nullable-values
    alwaysSet:
      - Amazon.S3.Model.GetObjectResponse.TagCount
    matchers:
      - Moq.It
      - NSubstitute.Arg
      - FakeItEasy.A<T>
    serializers:
      - System.Text.Json.JsonSerializer.Serialize
      - System.Text.Json.JsonSerializer.SerializeAsync
      - System.Text.Json.JsonSerializer.SerializeToUtf8Bytes
      - Newtonsoft.Json.JsonConvert.SerializeObject
