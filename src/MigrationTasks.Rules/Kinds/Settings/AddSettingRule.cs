using System.ComponentModel;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Settings;

[RuleKind("add-setting")]
[Description("Sets a property that the old library set by itself: on every new object, or where one of the object's "
    + "collections gets items.")]
internal sealed class AddSettingRule : ConditionalRule
{
    [Description("The property, in the new library.")]
    public required NewSymbolName Setting { get; init; }

    [Description("Its value: a C# literal, or the full name of a constant, static field or static property.")]
    public required string Value { get; init; }

    [Description("A collection of the same object. The property is then set only where that is not empty.")]
    public SymbolName? WhenFilled { get; init; }

    [Description("Whether giving the property null is the same as not setting it, so that an initializer can choose "
        + "between the value and null. Default: false.")]
    public bool NullMeansUnset { get; init; }

    public override void Bind(RuleScope scope)
    {
        if (Setting.Resolve(scope.New) is not [var property, ..])
        {
            return;
        }

        var setting = new AddedSetting(property.Name, RecipeValue.Write(Value, scope));
        if (WhenFilled is null)
        {
            SetOnNewObjects(setting, scope);
        }
        else
        {
            SetWhereFilled(setting, WhenFilled, scope);
        }
    }

    private void SetOnNewObjects(AddedSetting setting, RuleScope scope)
    {
        var owners = new SymbolSet(Setting.ResolveContainer(scope.Old));
        var oldProperty = scope.Resolve(Setting);
        scope.OnOperation<IObjectCreationOperation>((creation, file) =>
        {
            if (creation.Syntax is not BaseObjectCreationExpressionSyntax syntax || !owners.Contains(creation.Type))
            {
                return;
            }

            // Where the code only may set it, the entry is right either way: a later assignment wins.
            if (!file.Analyses.Settings.On(creation, oldProperty).IsSurelySet && Holds(scope.Context))
            {
                file.Change(syntax, $"{setting.Name} has another default now.")
                    .HarmlessOnOld()
                    .AddEntry(syntax, setting.Assignment);
            }
        });
    }

    private void SetWhereFilled(AddedSetting setting, SymbolName collectionName, RuleScope scope)
    {
        var collections = scope.Resolve(collectionName);
        var oldProperty = scope.Resolve(Setting);
        scope.OnOperation<IPropertyReferenceOperation>((reference, file) =>
        {
            if (reference.Property.Name != collectionName.Name || !collections.Contains(reference.Property))
            {
                return;
            }

            var collection = new FilledCollection(reference, file.Analyses);
            if (!collection.MayGetItems || !Holds(scope.Context))
            {
                return;
            }

            var ownChoice = file.Analyses.Settings.On(reference.Instance ?? reference, oldProperty);
            if (ownChoice.IsSurelySet)
            {
                return;
            }

            var writer = new FillSettingWriter(collection, setting, NullMeansUnset, file);
            if (ownChoice.MayBeSet || collection.MayChangeThroughItsSource())
            {
                writer.Report();
            }
            else
            {
                writer.Write();
            }
        });
    }
}
