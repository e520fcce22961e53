using System.Reflection;

namespace MiniSdk.V1.DataModeling;

[AttributeUsage(AttributeTargets.Class)]
public class DynamoDBTableAttribute(string tableName) : Attribute
{
    public string TableName => tableName;
}

[AttributeUsage(AttributeTargets.Property)]
public class DynamoDBHashKeyAttribute : Attribute;

public class DynamoDBMapper
{
    public void Save(object item) => Wire.Send(
        "PutItem",
        item.GetType().GetCustomAttribute<DynamoDBTableAttribute>().TableName,
        item.GetType().GetProperties().Single(property => property.IsDefined(typeof(DynamoDBHashKeyAttribute))).GetValue(item));
}
