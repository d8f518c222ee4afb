using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Estimation;

/// <summary>A fitted model. Coefficients are in the user's units; a polynomial's start with the constant.</summary>
[Stored]
public sealed record RegressionResult : Result, IHasRelation
{
    internal RegressionResult(Sample sample, FittedModel model)
        : base(sample) => FittedModel = model;

    public string Model { get; internal init; } = "";

    public string Estimator { get; internal init; } = "";

    public string Equation => FittedModel.Equation(Sample);

    /// <summary>
    /// Whether it is the least-squares curve of series that show no steady relation. It then has no intervals.
    /// </summary>
    public bool IsDescription { get; internal init; }

    /// <summary>Null in a fit that was made without a test, such as one that version 1 saved.</summary>
    public bool? RelationShown => Evidence?.IsShown;

    public double? RelationPValue => Evidence?.PValue;

    /// <summary>At the mean of x; null if the curve is not defined there.</summary>
    public double? Slope => AtMean?.Slope;

    public double? SlopeLower => AtMean?.SlopeLower;

    public double? SlopeUpper => AtMean?.SlopeUpper;

    public IReadOnlyList<string> ParameterNames { get; internal init; } = [];

    public IReadOnlyList<double> Coefficients => FittedModel.Coefficients.AsValues();

    /// <summary>Every coefficient with its interval: curve, controls, trend, seasons, breaks, impulses.</summary>
    public IReadOnlyList<TermEstimate> Terms { get; internal init; } = [];

    /// <summary>Null if the data do not identify the parameters.</summary>
    public IReadOnlyList<double>? StandardErrors { get; internal init; }

    /// <summary>Of the coefficients, a row for each; null with the standard errors.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Covariance =>
        Law?.Covariance(FittedModel.CoefficientWeights()).Select(row => row.AsValues()).AsValues();

    /// <summary>
    /// A spline's course in one sentence, which claims only what its bands show; null for other curves.
    /// </summary>
    public string? Shape =>
        OfSpline is CurveShape shape
            ? new ShapeWords(shape, Sample).Sentence(
                IsDescription ? "as a description only"
                    : PresumesRelation ? "if there is a steady relation"
                    : null,
                FittedModel.Terms.Any(term => term.Kind == TermKind.SlopeBreak)
                    ? "on average over the breaks in slope"
                    : null
            )
            : null;

    /// <summary>Whether a spline is shown to be no straight line; null for other curves, or without bands.</summary>
    public bool? Bends => OfSpline?.Bends;

    /// <summary>Where a spline has the heights that are its coefficients; empty for other curves.</summary>
    public IReadOnlyList<double> Knots => ((FittedModel.Curve as SplineCurve)?.Knots ?? []).AsValues();

    /// <summary>The curve at each x of -At. Without that, a spline's at seven quantiles of x.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; internal init; } = new ValueList<CurvePoint>([]);

    public double ResidualSumOfSquares { get; internal init; }

    public double RSquared { get; internal init; }

    public bool Converged => FittedModel.Curve.Converged;

    public double Alpha { get; internal init; }

    /// <summary>A quadratic's vertex or a spline's only turning point, on the scale of x as it was fitted.</summary>
    public double? TurningPoint => Vertex?.X;

    public double? TurningPointLower => Vertex?.Lower;

    public double? TurningPointUpper => Vertex?.Upper;

    public bool? TurningPointInRange => Vertex?.InRange;

    /// <summary>The vertex in the units that x had before -LogX.</summary>
    public double? TurningPointLevel => Vertex?.Level;

    /// <summary>Those of a quadratic, a cubic or a spline, from left to right.</summary>
    public IReadOnlyList<TurningPoint> TurningPoints { get; internal init; } = [];

    public double? LongRunBandwidth { get; internal init; }

    public int? Lead { get; internal init; }

    public int? Lag { get; internal init; }

    public IReadOnlyList<double> Fitted { get; internal init; } = [];

    public IReadOnlyList<double> Residuals { get; internal init; } = [];

    internal FittedModel FittedModel { get; private init; }

    /// <summary>Null too in a result that was saved in format version 1.</summary>
    internal CoefficientDistribution? Law { get; init; }

    /// <summary>As they were asked for; null in a result that version 1.1.0 saved.</summary>
    internal TermChoice? ChosenTerms { get; init; }

    /// <summary>Null unless an estimator was named.</summary>
    internal EstimatorSettings? Settings { get; init; }

    internal RelationEvidence? Evidence { get; init; }

    /// <summary>Whether <see cref="Curve"/> has the logarithms undone.</summary>
    internal bool IsInOriginalUnits { get; init; }

    internal bool IsSpline => FittedModel.Curve is SplineCurve;

    /// <summary>Whether a named estimator gave its numbers though no steady relation is shown.</summary>
    internal bool PresumesRelation => Settings is not null && Evidence is { IsSteady: false };

    internal override string Summary => Equation;

    private CurvePoint? AtMean => new CurveAtMeans(Sample, FittedModel, Law, Alpha).IfFiniteAt(Vectors.Mean(Sample.X));

    private TurningPoint? Vertex =>
        FittedModel.Curve is { Degree: 2 } or SplineCurve && TurningPoints is [TurningPoint only] ? only : null;

    private CurveShape? OfSpline =>
        IsSpline ? new(Sample, FittedModel, Law, Alpha, Enum.Parse<Estimator>(Estimator)) : null;

    Relation IHasRelation.ToRelation() =>
        ChosenTerms is null && FittedModel.Terms.Any(term => term.Kind != TermKind.Control)
            ? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                "An earlier release saved this fit without the parameters for its trend, seasons, breaks "
                    + "or impulses. Compute it again."
            )
            : RelationWith(ChosenTerms ?? TermChoice.None);

    /// <summary>The places are those that were asked for, which an exponential would give back with rounding.</summary>
    internal RegressionResult InOriginalUnits(double[]? places)
    {
        Control[] columns = Sample.Columns();
        CurvePoint[] points =
        [
            .. Curve.Select(
                (point, i) => point.InOriginalUnits(columns[1], places?[i] ?? columns[0].InOriginalUnits(point.X))
            ),
        ];
        return
            Array.Find(points, point => !double.IsFinite(point.Fit + (point.Upper + point.ShapeUpper ?? 0)))
                is CurvePoint far
            ? throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                $"At {Show(far.X)} the curve or its band is too large to be given in the original units."
            )
            : this with
            {
                IsInOriginalUnits = true,
                Curve = points.AsValues(),
            };
    }

    internal Relation RelationWith(TermChoice terms) =>
        new(Sample)
        {
            Curve = FittedModel.Curve.Store().Model,
            Terms = terms,
            Estimator = Settings,
            Evidence = Evidence,
        };
}
