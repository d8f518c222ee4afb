using System.Globalization;

namespace CointegrationPS.Data;

/// <summary>What every hypothesis test reports.</summary>
public abstract record TestResult : Result
{
    private protected TestResult(Sample sample)
        : base(sample) { }

    public string Test { get; internal init; } = "";

    public string Model { get; internal init; } = "";

    public string Method { get; internal init; } = "";

    public double Statistic { get; internal init; }

    public double PValue { get; internal init; }

    public double Alpha { get; internal init; }

    public bool Reject => PValue <= Alpha;

    /// <summary>The statistic rejects exactly when it lies beyond this value; null if no value could reject.</summary>
    public double? CriticalValue { get; internal init; }

    /// <summary>The p-value as it prints: a bound where the method cannot resolve it.</summary>
    public string PValueText => PValueBound ?? TextOf(PValue);

    public string NullHypothesis => $"{Claim}.";

    public string Conclusion => Detail is null ? Decision : $"{Decision} {Detail}";

    /// <summary>What a test adds to its decision.</summary>
    private protected virtual string? Detail => null;

    /// <summary>With too few blocks, a statistic beyond them all is no evidence at this level.</summary>
    private protected virtual bool ResolvesAlpha => true;

    private string Decision =>
        !ResolvesAlpha
            ? $"Undecided at the {ShowPercent(Alpha)} level ({PValuePhrase}): "
                + $"there are too few blocks to test the hypothesis that {Claim}."
        : Reject
            ? $"Rejected at the {ShowPercent(Alpha)} level ({PValuePhrase}): "
                + $"the data speak against the hypothesis that {Claim}."
        : $"Not rejected at the {ShowPercent(Alpha)} level ({PValuePhrase}): "
            + $"the data are compatible with the hypothesis that {Claim}, which does not prove it.";

    internal string Claim { get; init; } = "";

    internal string? PValueBound { get; init; }

    internal override string Summary =>
        $"{Test}: statistic {Show(Statistic, 6)}, {PValuePhrase}, "
        + $"{(!ResolvesAlpha ? "undecided" : Reject ? "rejected" : "not rejected")}";

    internal string PValuePhrase => PhraseOf(PValueText);

    internal static string PhraseOf(string text) => char.IsDigit(text[0]) ? $"p = {text}" : $"p {text}";

    internal static string TextOf(double pValue) =>
        pValue < 1e-4 ? "< 0.0001" : pValue.ToString("0.0000", CultureInfo.InvariantCulture);
}
