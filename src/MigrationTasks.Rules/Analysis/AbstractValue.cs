namespace MigrationTasks.Rules.Analysis;

/// <summary>What an expression is known to give.</summary>
internal abstract record AbstractValue
{
    public static readonly AbstractValue Unknown = new Special(nameof(Unknown));
    public static readonly AbstractValue Null = new Special(nameof(Null));

    /// <summary>A collection with nothing in it, or an object with nothing set.</summary>
    public static readonly AbstractValue Empty = new Special(nameof(Empty));

    /// <summary>What a call gives that has no result, and does nothing.</summary>
    public static readonly AbstractValue Void = new Special(nameof(Void));

    public static readonly AbstractValue True = new Truth(true);
    public static readonly AbstractValue False = new Truth(false);

    /// <summary>Also the default of any other value type but <c>bool</c>, such as the first date.</summary>
    public static readonly AbstractValue Zero = new Number(0);

    /// <summary>Some value above zero, such as the date that a clock gives.</summary>
    public static readonly AbstractValue Positive = new Special(nameof(Positive));

    public bool IsKnown => this != Unknown;

    public bool IsNull => this == Null;

    public bool IsEmpty => this == Empty;

    /// <summary>Whether it is <c>default(T)</c> of a value type.</summary>
    public bool IsDefault => this == Zero || this == False;

    /// <summary>For C#'s three-valued <c>&amp;</c>, <c>|</c> and <c>!</c>.</summary>
    public bool? AsBool => (this as Truth)?.Value;

    public static AbstractValue Of(bool? truth) => truth is { } known ? new Truth(known) : Unknown;

    public static AbstractValue OfConstant(object? constant) => constant switch
    {
        null => Null,
        int number => new Number(number),
        long number => new Number(number),
        bool truth => new Truth(truth),
        string text => new Text(text),
        _ => Unknown,
    };

    /// <summary>Two unknown values are not known to be the same.</summary>
    public bool IsSurely(AbstractValue other) => IsKnown && this == other;

    public sealed record Truth(bool Value) : AbstractValue;

    public sealed record Number(double Value) : AbstractValue;

    public sealed record Text(string Value) : AbstractValue;

    /// <summary>Whatever a place holds, such as a static field.</summary>
    public sealed record HeldIn(AccessPath Path) : AbstractValue;

    private sealed record Special(string Name) : AbstractValue;
}
