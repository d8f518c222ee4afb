using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;

namespace CointegrationPS.Cointegration;

/// <summary>
/// Whether x is needed at all. Residuals also return when y does by itself, when the controls carry the relation, and
/// when x and y are two mere trends.
/// </summary>
internal sealed class RoleOfX(Sample sample, TermChoice terms, double alpha, Work work)
{
    /// <summary>Steps that move together are a second way for x to matter, so they must be plain.</summary>
    private const double PlainComovement = 0.01;

    private Diagnosis OfX => field ??= Diagnosis.Of(sample.X, WithoutX, work);

    private Diagnosis OfY => field ??= Diagnosis.Of(sample.Y, WithoutX, work);

    private ModelFit WithoutX =>
        field ??= new(sample, new RegressionModel(new PolynomialModel(0), terms with { BreakIn = default }), work);

    private LowFrequencyRegression Slow => field ??= new(WithoutX, work);

    /// <summary>
    /// Between two series that plainly are not I(1), steps that move together show no long-run relation.
    /// </summary>
    private bool MayBeIntegrated =>
        !OfX.IsTrendStationary(StationarityCheck.ForNotes) || !OfY.IsTrendStationary(StationarityCheck.ForNotes);

    private bool HasRandomControls => sample.Controls.Any(control => !control.IsDeterministic);

    /// <summary>Whether y is plainly stationary, or both series are around trends. Then the role says all.</summary>
    public bool HasNothingToRelate =>
        OfY.Kind == SeriesKind.Stationary
        || (OfY.Kind, OfX.Kind) is (SeriesKind.TrendStationary, SeriesKind.TrendStationary);

    public Role Under(ModelFit fit) => Judge(fit).Role;

    /// <summary>With the p-value of x having no part, where that takes the relation away; else with 0.</summary>
    public (Role Role, double PValue) Judge(ModelFit fit) =>
        CointegrationException.IfDataAllow<(Role, double)?>(() => fit.IsExact ? null : Ask(CurveColumns(fit)))
        ?? (Role.Needed, 0);

    /// <summary>Among several pairs that were searched for this, the evidence must be as many times stronger.</summary>
    public bool MattersBeyondTime(ModelFit fit, int searched) =>
        BeyondTime(CurveColumns(fit), searched) <= alpha / searched;

    private (Role, double) Ask(double[][] curve)
    {
        bool mayBeTrends = !terms.Trend && (IsMereTrend(OfX) || IsMereTrend(OfY));
        bool returnsAlone = YReturnsAlone();
        if (
            curve.Length > 0
            && !returnsAlone
            && StepInY.Find(WithoutX, work) is double[] step
            && Slow.PValueOfLast(curve.Length, [step, .. curve]) is double besideStep
            && besideStep > alpha
        )
        {
            return (Role.YIsStationary, besideStep);
        }

        // Most series give no reason to ask, and that saves a fit.
        if (curve.Length == 0 || !(mayBeTrends || returnsAlone || HasRandomControls))
        {
            return (Role.Needed, 0);
        }

        if (Slow.PValueOfLast(curve.Length, curve) is double ofCurve && ofCurve > alpha)
        {
            return returnsAlone ? (Role.YIsStationary, ofCurve)
                : HasRandomControls ? (Role.ControlsMayCarryIt, 0)
                : (Role.NotShown, ofCurve);
        }

        // A y that wanders does not return to a mere trend, so then the controls and a trend make a real relation.
        double beyondTime = mayBeTrends ? BeyondTime(curve, 1) : 0;
        return beyondTime <= alpha ? (Role.Needed, 0)
            : HasRandomControls && !IsMereTrend(OfY) ? (Role.MayStandForTime, 0)
            : (Role.MereTrend, beyondTime);
    }

    private double BeyondTime(double[][] curve, int searched) =>
        ComovementPValue() <= PlainComovement / searched && MayBeIntegrated
            ? 0
            : Slow.PValueOfLast(
                curve.Length,
                [Array.ConvertAll(sample.Positions, position => (double)position), .. curve]
            );

    /// <summary>
    /// The slow movements cannot carry many powers, and a formula's parameters may have no zero to test.
    /// </summary>
    private double[][] CurveColumns(ModelFit fit)
    {
        double[][] design = new DesignColumns(fit).All;
        double[][] breaks =
        [
            .. design[fit.CurveParameterCount..].Where((_, j) => fit.Terms[j].Kind == TermKind.SlopeBreak),
        ];
        return fit.Curve.Degree <= 3 || fit.IsSpline
            ? [.. design[1..fit.CurveParameterCount], .. breaks]
            : [Array.ConvertAll(sample.X, fit.Curve.ValueAt), .. breaks];
    }

    private bool YReturnsAlone()
    {
        DesignColumns design = new(WithoutX);
        double[] y = LeastSquares.Residuals(sample.Y, design.Fixed.Select(column => design.All[column]));
        return StationarityCheck.ForSuspicion.Passes(y, TrendRegression.Of(terms), sample.Positions, 1, work) is true;
    }

    private static bool IsMereTrend(Diagnosis series) => series.IsTrendStationary(StationarityCheck.ForSuspicion);

    /// <summary>Of no correlation between the innovations of x and of y, each around its trend.</summary>
    private double ComovementPValue()
    {
        double[] Innovations(Diagnosis series) =>
            Autoregression.Filter(series.AroundTrend, Autoregression.Fit(series.AroundTrend, 2, work))[2..];

        double[] products = Innovations(OfX);
        Vectors.Multiply(products, products, Innovations(new(WithoutX.Residuals, sample.Positions, work)));
        return SpecialFunctions.Erfc(Math.Abs(products.Sum()) / Math.Sqrt(2 * Vectors.SumOfSquares(products)));
    }
}
