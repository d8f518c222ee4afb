using CointegrationPS.Data;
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

    private Diagnosis OfX => field ??= new(sample.X, sample.Positions, work);

    private Diagnosis OfY => field ??= new(sample.Y, sample.Positions, work);

    private ModelFit WithoutX =>
        field ??= new(sample, new RegressionModel(new PolynomialModel(0), terms with { BreakIn = default }), work);

    private LowFrequencyRegression Slow => field ??= new(WithoutX, work);

    /// <summary>
    /// Between two series that plainly are not I(1), steps that move together show no long-run relation.
    /// </summary>
    private bool MayBeIntegrated =>
        !OfX.IsTrendStationary(StationarityCheck.ForNotes) || !OfY.IsTrendStationary(StationarityCheck.ForNotes);

    private bool HasRandomControls => sample.Controls.Any(control => !control.IsDeterministic);

    /// <summary>Why returning residuals show no relation with x; null if they do.</summary>
    public static string? Objection(Role role, ModelFit fit)
    {
        (string x, string y) = (fit.Sample.Labels.XName, fit.Sample.Labels.YName);
        return role switch
        {
            Role.MereTrend => $"{x} and {y} may be two mere trends: one looks stationary around a trend, "
                + "and apart from time they are not shown to move together. Any two trends would seem related.",
            Role.YIsStationary =>
                $"{y} looks stationary{(fit.Terms.Length > 0 ? " around its other terms" : "")}, and is not shown "
                    + $"to depend on {x}: there is no long-run relation to find.",
            Role.ControlsMayCarryIt =>
                $"{Quote(x)} is not shown to take part in the relation: the controls may carry it alone.",
            _ => null,
        };
    }

    /// <summary>
    /// Needed, unless the series or the controls give a reason to ask. Most do not, and that saves a fit.
    /// </summary>
    public Role IfInDoubt(ModelFit fit) =>
        HasRandomControls || YReturnsAlone() || IsMereTrend(OfX) || IsMereTrend(OfY) ? Under(fit) : Role.Needed;

    public Role Under(ModelFit fit)
    {
        double[][] curve = CurveColumns(fit);
        if (curve.Length > 0 && Slow.PValueOfLast(curve.Length, curve) > alpha)
        {
            return YReturnsAlone() ? Role.YIsStationary
                : HasRandomControls ? Role.ControlsMayCarryIt
                : Role.NotShown;
        }

        if (curve.Length == 0 || terms.Trend || !(IsMereTrend(OfX) || IsMereTrend(OfY)) || MattersBeyondTime(fit))
        {
            return Role.Needed;
        }

        // A y that wanders does not return to a mere trend, so then the controls and a trend make a real relation.
        return HasRandomControls && !IsMereTrend(OfY) ? Role.MayStandForTime : Role.MereTrend;
    }

    /// <summary>Among several pairs that were searched for this, the evidence must be as many times stronger.</summary>
    public bool MattersBeyondTime(ModelFit fit, int searched = 1)
    {
        double[][] curve = CurveColumns(fit);
        double[] time = Array.ConvertAll(sample.Positions, position => (double)position);
        return (ComovementPValue() <= PlainComovement / searched && MayBeIntegrated)
            || Slow.PValueOfLast(curve.Length, [time, .. curve]) <= alpha / searched;
    }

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
        return fit.Curve.Degree <= 3
            ? [.. design[1..fit.CurveParameterCount], .. breaks]
            : [Array.ConvertAll(sample.X, fit.Curve.ValueAt), .. breaks];
    }

    private bool YReturnsAlone()
    {
        DesignColumns design = new(WithoutX);
        double[] y = [.. sample.Y];
        LeastSquares.Of([.. design.Fixed.Select(column => design.All[column])], y.Length).Solve(y);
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
