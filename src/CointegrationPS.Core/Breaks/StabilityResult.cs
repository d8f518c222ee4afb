using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification;

namespace CointegrationPS.Breaks;

/// <summary>
/// The test for a change at an unknown date. The date is the likeliest one, and means little unless the test rejects.
/// </summary>
[Stored]
public sealed record StabilityResult : SpecificationResult
{
    internal StabilityResult(ModelFit fit)
        : base(fit) => Claim = $"the relation of {fit.Sample.Labels.YName} to {fit.Sample.Labels.XName} has no break";

    /// <summary>The first time of the new regime.</summary>
    public object BreakTime => Sample.TimeAt(BreakRow).Value;

    public object BreakTimeLower => Sample.TimeAt(EarliestRow).Value;

    public object BreakTimeUpper => Sample.TimeAt(LatestRow).Value;

    /// <summary>Level or Slope. A beginning or an end counts as Level.</summary>
    public string BreakIn => (Change == ChangeKind.Slope ? BreakKind.Slope : BreakKind.Level).ToString();

    public ChangeKind Change { get; internal init; }

    /// <summary>Null where a regime is too short for the model.</summary>
    public RegressionResult? Before { get; internal init; }

    public RegressionResult? After { get; internal init; }

    public int Draws { get; internal init; }

    public long Seed { get; internal init; }

    internal int BreakRow { get; init; }

    internal int EarliestRow { get; init; }

    internal int LatestRow { get; init; }

    internal string Finding =>
        (
            Change is ChangeKind.Began or ChangeKind.Ended
                ? $"The relation {Change.ToString().ToLowerInvariant()}"
                : $"The likeliest break is in {BreakIn.ToLowerInvariant()},"
        )
        + $" at {Sample.TimeAt(BreakRow)} "
        + $"({ShowPercent(1 - Alpha)} interval {Sample.TimeAt(EarliestRow)} to {Sample.TimeAt(LatestRow)}).";

    private protected override string? Detail => Reject ? Finding : null;
}
