using System.ComponentModel;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

[RuleKind("rename")]
[Description("Renames namespaces, types, members and enum constants. A new name is written only if the new assemblies have it.")]
internal sealed class RenameRule : Rule
{
    [Description("Old namespaces, each with the new ones in which to look for its types. Those below it follow; * stands for any text.")]
    public IReadOnlyDictionary<Wildcard, IReadOnlyList<Wildcard>> Namespaces { get; init; } = new Dictionary<Wildcard, IReadOnlyList<Wildcard>>();

    [Description("Old types, each with its new name or full name. A full old name always applies; a pattern only where the old name is gone.")]
    public IReadOnlyDictionary<OldName, NewName> Types { get; init; } = new Dictionary<OldName, NewName>();

    [Description("Old members in the same way, each with its new name, a chain of members or, for a static one, a full name.")]
    public IReadOnlyDictionary<OldName, NewName> Members { get; init; } = new Dictionary<OldName, NewName>();

    [Description("Whether a new name means the same where the old library has it too, so that the prepare stage writes it. Default: false.")]
    public bool HarmlessOnOld { get; init; }

    public RenameTable Table => field ??= new(Id, Namespaces, Types, Members);

    public override void Publish(FactPublisher facts)
    {
        facts.Describe(_ => Table);
        facts.Promise(_ => new EditsImports(Id));
    }

    public override void Validate()
    {
        if (Namespaces.Count + Types.Count + Members.Count == 0)
        {
            throw Invalid("A rename needs 'namespaces', 'types' or 'members'.");
        }

        var pairs = Types.Concat(Members).Select(entry => (From: entry.Key.Name, To: entry.Value.Name))
            .Concat(Namespaces.SelectMany(entry => entry.Value.Select(to => (From: entry.Key, To: to))));
        foreach (var (from, to) in pairs.Where(pair => pair.To.Stars > pair.From.Stars))
        {
            throw Invalid($"'{to}' has more * than '{from}'. Each repeats what one in the old name matched.");
        }
    }

    public override void Bind(RuleScope scope)
    {
        if (scope.Stage == MigrationStage.All && !scope.Context.Recipe.IgnoresMissingSymbols && new DeadEnds(this, scope).Find().ToList() is [_, ..] missing)
        {
            throw new MigrationException(missing);
        }

        if (Namespaces.Count + Types.Count > 0)
        {
            scope.OnNode<SimpleNameSyntax>((name, file) => new TypeUses(this, file).Rename(name));
            scope.OnNode<UsingDirectiveSyntax>((directive, file) => new ImportUses(this, file).Rename(directive));
            scope.OnNode<SimpleNameSyntax>((name, file) => new ImportUses(this, file).ImportExtension(name));
            scope.OnNode<NameColonSyntax>((argument, file) => new MemberUses(this, file).RenameArgument(argument.Name));
            scope.OnNode<NameMemberCrefSyntax>((cref, file) => new MemberUses(this, file).DropParameters(cref));
            scope.OnNode<XmlCrefAttributeSyntax>((attribute, file) => new ImportUses(this, file).Rename(attribute.Cref));
        }

        if (Members.Count > 0)
        {
            scope.OnNode<SimpleNameSyntax>((name, file) => new MemberUses(this, file).Rename(name));
            scope.OnNode<MemberDeclarationSyntax>((declaration, file) => new MemberUses(this, file).RenameOverride(declaration));
            scope.OnOperation<IInterpolationOperation>((part, file) => new EnumTexts(this, file).Check(part));
            scope.OnOperation<IConversionOperation>((boxing, file) => new EnumTexts(this, file).Check(boxing));
            scope.OnOperation<IInvocationOperation>((call, file) => new EnumTexts(this, file).Check(call));
        }
    }
}
