using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Renames;

using System.ComponentModel;
[RuleKind("rename")]
[Description("Renames namespaces, types, members and enum constants. A new name is written only if the new assemblies "
    + "have it.")]
internal sealed class RenameRule : Rule
{
    [Description("Old namespaces, each with the new ones in which to look for its types. Those below it follow; "
        + "* stands for any text.")]
    public IReadOnlyDictionary<Wildcard, IReadOnlyList<Wildcard>> Namespaces { get; init; } =
        new Dictionary<Wildcard, IReadOnlyList<Wildcard>>();

    [Description("Old types, each with its new name or full name. A full old name always applies; a pattern only "
        + "where the old name is gone.")]
    public IReadOnlyDictionary<OldName, NewName> Types { get; init; } = new Dictionary<OldName, NewName>();

    [Description("Old members in the same way, each with its new name, a chain of members or, for a static one, a "
        + "full name.")]
    public IReadOnlyDictionary<OldName, NewName> Members { get; init; } = new Dictionary<OldName, NewName>();

    [Description("Whether a new name means the same where the old library has it too, so that the prepare stage "
        + "writes it. Default: false.")]
    public bool HarmlessOnOld { get; init; }

    public RenameTable Table => field ??= new(Id, Namespaces, Types, Members);

    /// <summary>Null unless it is this rule that renames the type.</summary>
    public INamedTypeSymbol? NewTypeFor(INamedTypeSymbol old, SourceFile file) =>
        file.Scope.Api.TypeRenames.Of(old) is { } rename && rename.RuleId == Id ? rename.Type : null;

    /// <summary>Null unless it is this rule that renames the member.</summary>
    public MemberRename? RenameOfMember(ISymbol old, SourceFile file) =>
        file.Scope.Api.MemberRenames.Of(old) is { } rename && rename.RuleId == Id ? rename : null;

    public override void Validate()
    {
        if (Namespaces.Count + Types.Count + Members.Count == 0)
        {
            throw Invalid("A rename needs 'namespaces', 'types' or 'members'.");
        }

        foreach (var entry in Types.Concat(Members))
        {
            ValidateStars(entry.Key.Name, entry.Value.Name);
        }

        foreach (var entry in Namespaces)
        {
            ValidateStars(entry.Key, entry.Value);
        }
    }

    public override void Publish(FactPublisher facts)
    {
        facts.Describe(_ => Table);
        facts.Promise(_ => new EditsImports(Id));
    }

    public override void Bind(RuleScope scope)
    {
        var mustLeadSomewhere = scope.Stage == MigrationStage.All && !scope.Context.Recipe.IgnoresMissingSymbols;
        if (mustLeadSomewhere && new DeadEnds(this, scope).Find() is [_, ..] missing)
        {
            throw new MigrationException(missing);
        }

        if (Namespaces.Count + Types.Count > 0)
        {
            BindTypes(scope);
        }

        if (Members.Count > 0)
        {
            BindMembers(scope);
        }
    }

    private void ValidateStars(Wildcard from, params IEnumerable<Wildcard> targets)
    {
        if (targets.FirstOrDefault(target => target.Stars > from.Stars) is { } to)
        {
            throw Invalid($"'{to}' has more * than '{from}'. Each repeats what one in the old name matched.");
        }
    }

    private void BindTypes(RuleScope scope)
    {
        scope.OnNode<SimpleNameSyntax>((name, file) => new TypeUses(this, file).Rename(name));
        scope.OnNode<UsingDirectiveSyntax>((directive, file) => new ImportUses(this, file).Rename(directive));
        scope.OnNode<SimpleNameSyntax>((name, file) => new ImportUses(this, file).ImportExtension(name));
        scope.OnNode<NameColonSyntax>((label, file) => new ParameterUses(this, file).RenameArgument(label.Name));
        scope.OnNode<NameMemberCrefSyntax>((cref, file) => new ParameterUses(this, file).DropParameters(cref));
        scope.OnNode<XmlCrefAttributeSyntax>((attribute, file) => new ImportUses(this, file).Rename(attribute.Cref));
    }

    private void BindMembers(RuleScope scope)
    {
        scope.OnNode<SimpleNameSyntax>((name, file) => new MemberUses(this, file).Rename(name));
        scope.OnOverride((member, file) => new RenamedOverrides(this, file).Follow(member), Table.MayRenameMember);
        scope.OnOperation<IInterpolationOperation>((part, file) => new EnumTexts(this, file).Check(part));
        scope.OnOperation<IConversionOperation>((conversion, file) => new EnumTexts(this, file).Check(conversion));
        scope.OnOperation<IInvocationOperation>((call, file) => new EnumTexts(this, file).Check(call));
    }
}
