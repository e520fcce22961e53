# What holds in every recipe, whichever library it migrates.
format: 1
fluentMocks: [NSubstitute]

rules:
  - id: whole-objects
    kind: whole-objects
    serializers:
      - System.Text.Json.JsonSerializer.Serialize*
      - System.Text.Json.Nodes.JsonValue.Create
      - System.Net.Http.Json.JsonContent.Create
      - System.Net.Http.Json.HttpClientJsonExtensions.*AsJsonAsync
      - System.Xml.Serialization.XmlSerializer.Serialize
      - System.Runtime.Serialization.XmlObjectSerializer.WriteObject
      - System.BinaryData.FromObjectAsJson
      - System.Web.Script.Serialization.JavaScriptSerializer.Serialize
      - Newtonsoft.Json.JsonConvert.SerializeObject
      - Newtonsoft.Json.JsonSerializer.Serialize
      - Newtonsoft.Json.Linq.J*.FromObject
      - YamlDotNet.Serialization.ISerializer.Serialize
      - MessagePack.MessagePackSerializer*.Serialize*
      - MongoDB.Bson.BsonExtensionMethods.To*
      - CsvHelper.IWriter*.WriteRecord*
      - Amazon.Lambda.Core.ILambdaSerializer.Serialize
      - Microsoft.Extensions.Caching.Hybrid.HybridCache.SetAsync
      - Microsoft.JSInterop.*.Invoke*Async
      - Microsoft.AspNetCore.SignalR.ClientProxyExtensions.SendAsync
      - Microsoft.AspNetCore.Http.HttpResponseJsonExtensions.WriteAsJsonAsync
      - Microsoft.AspNetCore.Http.*Results.*
      - Microsoft.AspNetCore.Mvc.ControllerBase.*
      - Microsoft.AspNetCore.Mvc.Controller.Json
      - Microsoft.AspNetCore.Mvc.*Result.new
      - System.Web.Http.ApiController.*
      - System.Web.Mvc.Controller.Json
    loggers: [Microsoft.Extensions.Logging.*, Serilog.*, NLog.*]
    mappers:
      - AutoMapper.*.Map
      - AutoMapper.*.ProjectTo
      - Mapster.*.Adapt*
      - Mapster.*.BuildAdapter
      - Mapster.*.ProjectToType
      - MapsterMapper.*.Map
      - Nelibur.ObjectMapper.TinyMapper.Map
      - AgileObjects.AgileMapper.*.Map
      - Omu.ValueInjecter.*
    assertions:
      - Xunit.Assert.Equivalent*
      - "*Assertions.*.*BeEquivalentTo"
      - "*Assertions.*.*ContainEquivalentOf"
      - Shouldly.*.ShouldBeEquivalentTo
      - DeepEqual.Syntax.*
      - KellermanSoftware.CompareNetObjects.*
      - Verify*.Verify*
      - Snapshooter.*
    reflection:
      - System.Reflection.PropertyInfo.GetValue
      - System.ComponentModel.PropertyDescriptor.GetValue
      - System.ComponentModel.TypeDescriptor.GetProperties
      - System.Type.InvokeMember
      - Microsoft.AspNetCore.Routing.RouteValueDictionary.new
    endpoints:
      - Microsoft.AspNetCore.Mvc.ControllerBase
      - Microsoft.AspNetCore.Mvc.ApiControllerAttribute
      - Microsoft.AspNetCore.Mvc.Http*Attribute
      - Microsoft.AspNetCore.SignalR.Hub
      - Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions.Map*
      - Microsoft.AspNetCore.Http.RequestDelegateFactory.Create
      - System.Web.Http.ApiController
      - Microsoft.Azure.Functions.Worker.FunctionAttribute
      - Amazon.Lambda.Core.LambdaSerializerAttribute
      - Amazon.Lambda.Annotations.LambdaFunctionAttribute
    keepers:
      - Microsoft.Extensions.*
      - Microsoft.AspNetCore.Mvc.Controller.*View
      - Microsoft.VisualStudio.TestTools.*
      - "*Assertions.*"
      - Xunit.*
      - NUnit.*
      - Shouldly.*
      - Moq.*
      - NSubstitute.*
      - FakeItEasy.*
      - Polly.*
      - Serilog.*
      - NLog.*
      - log4net.*
      - Autofac.*
