using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Estimation.Restrictions;

/// <summary>A test of linear equations in a relation's coefficients. Statistic is Wald's F.</summary>
[Stored]
public sealed record RestrictionResult : TestResult
{
    internal const string Caveat = "There may be no one relation to restrict.";

    internal RestrictionResult(RegressionResult fit)
        : base(fit.Sample) => Fit = fit;

    public string Restriction { get; internal init; } = "";

    /// <summary>The number of independent equations.</summary>
    public int DegreesOfFreedom { get; internal init; }

    public string Estimator => Fit.Estimator;

    public bool? RelationShown => Fit.RelationShown;

    /// <summary>Of a single equation: its left side less its right.</summary>
    public double? Difference { get; internal init; }

    public double? Lower { get; internal init; }

    public double? Upper { get; internal init; }

    /// <summary>The fit without the restriction.</summary>
    public RegressionResult Fit { get; private init; }

    private protected override string? Detail => (Gap, Doubt) is (null, null) ? null : $"{Gap} {Doubt}".Trim();

    private string? Gap =>
        Difference is double gap ? $"The left side less the right is {ShowEstimate(gap, Lower, Upper, Alpha)}." : null;

    /// <summary>An ordinary regression is by least squares, and needs no relation.</summary>
    private string? Doubt =>
        Fit.Evidence is RelationEvidence evidence && Estimator != nameof(Estimation.Estimator.LeastSquares)
            ? RelationWords.Notes(evidence, Sample, Caveat).SingleOrDefault()
            : null;
}
