using System.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.Options;

[RuleKind("options-object")]
[Description("Moves calls that take one general options object to the overloads or methods that each take their own, where the object is made for such calls alone and the new type has every property that the code sets. A null object is left out.")]
internal sealed class OptionsObjectRule : Rule
{
    [Description("The old type of the object.")]
    public required SymbolName Type { get; init; }

    [Description("Old method names, each with the methods to try in turn. Default: the overloads of the same name.")]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Methods { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    [Description("Properties that have another name on the new types.")]
    public IReadOnlyDictionary<string, string> Members { get; init; } = new Dictionary<string, string>();

    public override void Bind(RuleScope scope)
    {
        var types = scope.Resolve(Type);
        if (types.IsEmpty)
        {
            return;
        }

        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            if (argument is { ArgumentKind: ArgumentKind.Explicit, Syntax: ArgumentSyntax syntax, Parent: IInvocationOperation call }
                && types.Contains(argument.Parameter?.Type) && scope.Api.IsOld(call.TargetMethod))
            {
                if (call.IsInExpressionTree() || scope.Context.MockSetUps.Contains(call))
                {
                    file.Report(AdviceCodes.Manual, call.Syntax, $"The code under test may no longer call this {call.TargetMethod.Name}, which takes a {Type.Name}. Mock the one that it calls now.");
                }
                else if (argument.Value.ConstantValue is { HasValue: true, Value: null } && HasOverloadWithout(argument, scope.Api))
                {
                    file.Change(call.Syntax, $"A null {Type.Name} is the same as none.").HarmlessOnOld().RemoveListItem(syntax).Claim(MethodName(call));
                }
                else if (OptionsObject.Of(argument, file.Model) is { } options)
                {
                    Move(options, call, file);
                }
            }
        });
    }

    private static bool HasOverloadWithout(IArgumentOperation argument, ApiDifference api) => argument.Parameter is { ContainingSymbol: IMethodSymbol method } parameter
        && Overloads(method, method.Name, api).Any(other => TypesOf(other.Parameters).SequenceEqual(TypesOf(method.OriginalDefinition.Parameters.RemoveAt(parameter.Ordinal))));

    private static IEnumerable<IMethodSymbol> Overloads(IMethodSymbol method, string name, ApiDifference api) =>
        ((api.Successor(method.ContainingType) as ITypeSymbol)?.WithBases() ?? []).SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>()
            .Where(other => other.Arity == method.Arity && other.DeclaredAccessibility == Accessibility.Public);

    private static IEnumerable<string> TypesOf(IEnumerable<IParameterSymbol> parameters) => parameters.Select(parameter => parameter.Type.FullName());

    /// <summary>Each call that shares the object makes the same edits, which are then made once.</summary>
    private void Move(OptionsObject options, IInvocationOperation site, SourceFile file)
    {
        var targets = options.Arguments.Select(argument => Target(argument, options, file.Scope.Api)).ToList();
        if (targets[0]?.Type is not { } type || !targets.TrueForAll(target => type.Is(target?.Type)))
        {
            return;
        }

        var change = file.Change(site.Syntax, $"{type.Name} takes the place of {Type.Name}.");
        foreach (var written in options.TypeNames)
        {
            change.Replace(written, $"{type}");
        }

        if (options is { TypeNames: [], Creation.Syntax: ImplicitObjectCreationExpressionSyntax inferred })
        {
            change.Replace(inferred.NewKeyword, $"new {type}");
        }

        foreach (var name in options.Settings.Select(setting => LastName(setting.Syntax)).Where(name => Members.ContainsKey(name.Text)))
        {
            change.Replace(name, Members[name.Text]);
        }

        foreach (var (argument, target) in options.Arguments.Zip(targets, (argument, target) => (argument, target!)))
        {
            change.Replace(MethodName(argument.Parent!), target.ContainingSymbol.Name);
            if (argument.Syntax is ArgumentSyntax { NameColon.Name: var label })
            {
                change.Replace(label, target.Name);
            }

            KeepNullsUnambiguous(change, (IInvocationOperation)argument.Parent!, target);
        }
    }

    /// <summary>The new object may fit several overloads, between which a bare null cannot choose.</summary>
    private static void KeepNullsUnambiguous(Change change, IInvocationOperation call, IParameterSymbol target)
    {
        var method = target.ContainingSymbol;
        var rivals = method.ContainingType.GetMembers(method.Name).Where(other => !other.Is(method) && other.Parameters().Count == method.Parameters().Count
            && other.Parameters()[target.Ordinal].Type.Is(target.Type)).ToList();
        foreach (var argument in call.Arguments)
        {
            if (argument is { Syntax: ArgumentSyntax { Expression: LiteralExpressionSyntax literal }, Value.ConstantValue: { HasValue: true, Value: null }, Parameter: { } parameter }
                && rivals.Exists(rival => rival.Parameters()[parameter.Ordinal].Type.FullName() != parameter.OriginalDefinition.Type.FullName()))
            {
                ValueEdits.GiveType(change, literal, parameter.Type);
            }
        }
    }

    private static SyntaxToken MethodName(IOperation call) => LastName(((InvocationExpressionSyntax)call.Syntax).Expression);

    private static SyntaxToken LastName(SyntaxNode reference) => reference switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier,
        _ => reference.GetFirstToken(),
    };

    /// <summary>The parameter of the new library that can take the object in this call.</summary>
    private IParameterSymbol? Target(IArgumentOperation argument, OptionsObject options, ApiDifference api)
    {
        var (call, position) = ((IInvocationOperation)argument.Parent!, argument.Parameter!.Ordinal);
        var method = call.TargetMethod.OriginalDefinition;
        return (Methods.TryGetValue(method.Name, out var names) ? names : [method.Name]).Where(name => api.IsOld(method) && (name == method.Name || IgnoresResult(call)))
            .SelectMany(name => Overloads(method, name, api))
            .Where(other => other.Parameters.Length == method.Parameters.Length && TypesOf(other.Parameters.RemoveAt(position)).SequenceEqual(TypesOf(method.Parameters.RemoveAt(position))))
            .Select(other => other.Parameters[position])
            .FirstOrDefault(parameter => parameter.Type is { TypeKind: TypeKind.Class, IsAbstract: false } type && api.IsNew(type) && type.Name != Type.Name
                && options.Settings.All(setting => Has(type, setting.Property)));
    }

    private bool Has(ITypeSymbol type, IPropertySymbol old) => type.WithBases()
        .SelectMany(owner => owner.GetMembers(Members.TryGetValue(old.Name, out var renamed) ? renamed : old.Name))
        .Any(member => member is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public });

    /// <summary>Another method has another type of result, so the code must do no more than wait for it.</summary>
    private static bool IgnoresResult(IOperation call) => call.Parent switch
    {
        IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation } or IConversionOperation { Type: INamedTypeSymbol { Name: nameof(Task), Arity: 0 } } => true,
        IAwaitOperation or IInvocationOperation { TargetMethod.Name: nameof(Task.ConfigureAwait) or nameof(Task.GetAwaiter) or nameof(Task.Wait) or "GetResult" } => IgnoresResult(call.Parent),
        _ => false,
    };
}
