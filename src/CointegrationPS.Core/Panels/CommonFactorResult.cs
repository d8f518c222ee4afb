using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Panels;

/// <summary>
/// A panel's test of no relation, even apart from common I(1) factors. Deviations also return where y follows the
/// factors alone, so a rejection needs a low statistic and a part for x.
/// </summary>
[Stored]
public sealed record CommonFactorResult : TestResult
{
    internal CommonFactorResult(Sample meanSeries)
        : base(meanSeries) { }

    public int Lag { get; internal init; }

    public int CommonFactors { get; internal init; }

    /// <summary>The pooled common-effects slope, at the panel's mean x.</summary>
    public double Slope { get; internal init; }

    public double SlopeLower { get; internal init; }

    public double SlopeUpper { get; internal init; }

    /// <summary>Of the statistic alone. Null in a result of an earlier release, whose PValue was this.</summary>
    public double? ResidualPValue { get; internal init; }

    /// <summary>Of no part for x: that all its powers have the coefficient 0.</summary>
    public double SlopePValue { get; internal init; }

    /// <summary>Whether y is stationary apart from the factors, about as plainly as the deviations are.</summary>
    public bool YReturnsAlone { get; internal init; }

    public int Draws { get; internal init; }

    public long Seed { get; internal init; }

    /// <summary>
    /// The p-value is of all powers of x together, so the slope at its mean needs its own interval too.
    /// </summary>
    internal bool HasSlope => SlopePValue <= Alpha && SlopeLower * SlopeUpper > 0;

    /// <summary>The same as Reject, but in a result of an earlier release.</summary>
    internal bool ShowsRelation => Reject && SlopePValue <= Alpha && !YReturnsAlone;

    internal bool IsBorderline => DrawNotes.IsBorderline(PValue, Alpha, Draws);

    /// <summary>Why deviations that return show no relation; null if they do, or do not return.</summary>
    internal string? Objection =>
        (ResidualPValue ?? PValue) > Alpha || ShowsRelation ? null
        : YReturnsAlone ? $"hardly more plainly than {Sample.Labels.YName} does without {Sample.Labels.XName}"
        : $"{Sample.Labels.XName} is not shown to be the reason (p = {Show(SlopePValue, 2)})";

    private protected override string? Detail =>
        Objection is null ? null : $"The residuals are stationary, but {Objection}.";

    private protected override IEnumerable<string> DataNotes => [];
}
