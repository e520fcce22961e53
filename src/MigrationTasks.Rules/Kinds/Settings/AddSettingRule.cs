using System.ComponentModel;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Settings;

[RuleKind("add-setting")]
[Description("Sets a property that the old library set by itself: on every new object, or where one of the object's collections gets items.")]
internal sealed class AddSettingRule : Rule
{
    [Description("The property, in the new library.")]
    public required NewSymbolName Setting { get; init; }

    [Description("Its value: a C# literal, or the full name of a constant or static field of the new library.")]
    public required string Value { get; init; }

    [Description("A collection of the same object. The property is then set only where that is not empty.")]
    public SymbolName? WhenFilled { get; init; }

    public override void Bind(RuleScope scope)
    {
        if (Setting.Resolve(scope.New) is not [var setting, ..])
        {
            return;
        }

        var addition = new AddedSetting(setting.Name, RecipeValue.Write(Value, scope));
        if (WhenFilled is not null)
        {
            var collection = scope.Resolve(WhenFilled);
            scope.OnOperation<IPropertyReferenceOperation>((reference, file) =>
            {
                if (reference.Property.Name == WhenFilled.Name && collection.Contains(reference.Property) && !addition.IsSetNear(reference))
                {
                    new FilledCollection(reference, addition, file).AddSetting();
                }
            });
            return;
        }

        var owner = new SymbolSet(Setting.ResolveContainer(scope.Old));
        scope.OnOperation<IObjectCreationOperation>((creation, file) =>
        {
            if (creation.Syntax is BaseObjectCreationExpressionSyntax syntax && owner.Contains(creation.Type) && !addition.IsSetNear(creation))
            {
                file.Change(syntax, $"{setting.Name} has another default now.").HarmlessOnOld().AddEntry(syntax, addition.Assignment);
            }
        });
    }
}
