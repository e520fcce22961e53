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
[Description("Moves calls that take one general options object to the overloads or methods that each take their own, "
    + "where the object is made for such calls alone and the new type has every property that the code sets. A null "
    + "object is left out.")]
internal sealed class OptionsObjectRule : Rule
{
    [Description("The old type of the object.")]
    public required SymbolName Type { get; init; }

    [Description("Old method names, each with the methods to try in turn. Default: the overloads of the same name.")]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Methods { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    [Description("Properties that have another name on the new types.")]
    public IReadOnlyDictionary<string, string> Members { get; init; } = new Dictionary<string, string>();

    public override void Bind(RuleScope scope)
    {
        var types = scope.Resolve(Type);
        if (types.IsEmpty)
        {
            return;
        }

        var overloads = new NewOverloads(this, scope.Api);
        scope.OnOperation<IArgumentOperation>((argument, file) =>
        {
            if (argument is { ArgumentKind: ArgumentKind.Explicit, Syntax: ArgumentSyntax }
                && argument.Parent is IInvocationOperation call
                && types.Contains(argument.Parameter?.Type)
                && scope.Api.IsOld(call.TargetMethod))
            {
                Migrate(argument, call, overloads, file);
            }
        });
    }

    private void Migrate(
        IArgumentOperation argument, IInvocationOperation call, NewOverloads overloads, SourceFile file)
    {
        if (call.IsInExpressionTree() || file.Scope.Context.MockSetUps.Contains(call))
        {
            var message = $"The code under test may no longer call this {call.TargetMethod.Name}, which takes a "
                + $"{Type.Name}. Mock the one that it calls now.";
            file.Report(AdviceCodes.Manual, call.Syntax, message);
        }
        else if (IsNullConstant(argument.Value) && overloads.HasOneWithout(argument))
        {
            file.Change(call.Syntax, $"A null {Type.Name} is the same as none.")
                .HarmlessOnOld()
                .RemoveListItem(argument.Syntax)
                .Claim(MethodName(call));
        }
        else if (OptionsObject.Of(argument, file.Analyses) is { } options)
        {
            Move(options, call, overloads, file);
        }
    }

    /// <summary>Each call that shares the object makes the same edits, which are then made once.</summary>
    private void Move(OptionsObject options, IInvocationOperation site, NewOverloads overloads, SourceFile file)
    {
        var targets = options.Arguments.Select(argument => overloads.ParameterFor(argument, options)).ToList();
        if (targets.FirstOrDefault()?.Type is not { } type || !targets.TrueForAll(target => type.Is(target?.Type)))
        {
            return;
        }

        var change = file.Change(site.Syntax, $"{type.Name} takes the place of {Type.Name}.");
        Retype(change, options, type);
        RenameSettings(change, options);
        for (var position = 0; position < targets.Count; position++)
        {
            Redirect(change, options.Arguments[position], targets[position]!);
        }
    }

    private static void Retype(Change change, OptionsObject options, ITypeSymbol type)
    {
        foreach (var written in options.TypeNames)
        {
            change.Replace(written, $"{type}");
        }

        if (options is { TypeNames: [], Creation.Syntax: ImplicitObjectCreationExpressionSyntax inferred })
        {
            change.Replace(inferred.NewKeyword, $"new {type}");
        }
    }

    private void RenameSettings(Change change, OptionsObject options)
    {
        foreach (var setting in options.Settings)
        {
            if (Members.TryGetValue(setting.Property.Name, out var newName))
            {
                change.Replace(LastName(setting.Syntax), newName);
            }
        }
    }

    private static void Redirect(Change change, IArgumentOperation argument, IParameterSymbol target)
    {
        var call = (IInvocationOperation)argument.Parent!;
        change.Replace(MethodName(call), target.ContainingSymbol.Name);
        if (argument.Syntax is ArgumentSyntax { NameColon.Name: var label })
        {
            change.Replace(label, target.Name);
        }

        KeepNullsUnambiguous(change, call, target);
    }

    /// <summary>The new object may fit several overloads, between which a bare null cannot choose.</summary>
    private static void KeepNullsUnambiguous(Change change, IInvocationOperation call, IParameterSymbol target)
    {
        var rivals = RivalsOf(target);
        foreach (var argument in call.Arguments.Where(argument => IsNullConstant(argument.Value)))
        {
            if (argument.Syntax is ArgumentSyntax { Expression: LiteralExpressionSyntax literal }
                && argument.Parameter is { } parameter
                && rivals.Exists(rival => HasOtherType(rival[parameter.Ordinal], parameter)))
            {
                ValueEdits.GiveType(change, literal, parameter.Type);
            }
        }
    }

    /// <summary>The parameters of each other overload that takes the same object in the same place.</summary>
    private static List<IReadOnlyList<IParameterSymbol>> RivalsOf(IParameterSymbol target)
    {
        var method = target.ContainingSymbol;
        var rivals = method.ContainingType.GetMembers(method.Name)
            .Where(other => !other.Is(method))
            .Select(other => other.Parameters())
            .Where(parameters => parameters.Count == method.Parameters().Count)
            .Where(parameters => parameters[target.Ordinal].Type.Is(target.Type));
        return [.. rivals];
    }

    private static bool HasOtherType(IParameterSymbol rival, IParameterSymbol old) =>
        rival.Type.FullName() != old.OriginalDefinition.Type.FullName();

    private static bool IsNullConstant(IOperation value) => value.ConstantValue is { HasValue: true, Value: null };

    private static SyntaxToken MethodName(IInvocationOperation call) =>
        LastName(((InvocationExpressionSyntax)call.Syntax).Expression);

    private static SyntaxToken LastName(SyntaxNode reference) => reference switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier,
        _ => reference.GetFirstToken(),
    };
}
