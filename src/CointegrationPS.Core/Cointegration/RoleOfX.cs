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
    /// <summary>A unit-root test has little power, so weak evidence is enough to ask for more of x.</summary>
    private const double Suspicion = 0.1;

    private const double PlainComovement = 0.01;

    private ModelFit WithoutX =>
        field ??= new(sample, new RegressionModel(new PolynomialModel(0), terms with { BreakIn = default }), work);

    private LowFrequencyRegression Slow => field ??= new(WithoutX, work);

    private bool HasRandomControls => sample.Controls.Any(control => !control.IsDeterministic);

    public Role Under(ModelFit fit)
    {
        double[][] curve = CurveColumns(fit);
        if (curve.Length > 0 && Slow.PValueOfLast(curve.Length, curve) > alpha)
        {
            return YReturnsAlone() ? Role.YIsStationary
                : HasRandomControls ? Role.ControlsMayCarryIt
                : Role.NotShown;
        }

        if (
            curve.Length == 0
            || terms.Trend
            || !(IsMereTrend(sample.X) || IsMereTrend(sample.Y))
            || MattersBeyondTime(curve)
        )
        {
            return Role.Needed;
        }

        // A y that wanders does not return to a mere trend, so then the controls and a trend make a real relation.
        return HasRandomControls && !IsMereTrend(sample.Y) ? Role.MayStandForTime : Role.MereTrend;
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
        return DickeyFuller.ResidualPValue(y, terms.Trend ? Trend.Linear : Trend.Constant, 1, work) <= Suspicion;
    }

    private bool IsMereTrend(double[] series)
    {
        double[] aroundTrend = TrendRegression.Residuals(series, Trend.Linear);
        return Vectors.SumOfSquares(aroundTrend) < 0.75 * Vectors.SumOfSquares(Vectors.Centred(series))
            && DickeyFuller.ResidualPValue(aroundTrend, Trend.Linear, 1, work) <= Suspicion;
    }

    private bool MattersBeyondTime(double[][] curve)
    {
        double[] time = [.. Enumerable.Range(0, sample.Length).Select(row => (double)row)];
        return Slow.PValueOfLast(curve.Length, [time, .. curve]) <= alpha / 2 || ComovementPValue() <= PlainComovement;
    }

    /// <summary>Of no correlation between what is new in x and in y, each around its trend.</summary>
    private double ComovementPValue()
    {
        double[] News(double[] series)
        {
            double[] aroundTrend = TrendRegression.Residuals(series, Trend.Linear);
            return Autoregression.Filter(aroundTrend, Autoregression.Fit(aroundTrend, 2, work))[2..];
        }

        double[] products = News(sample.X);
        Vectors.Multiply(products, products, News(WithoutX.Residuals));
        return SpecialFunctions.Erfc(Math.Abs(products.Sum()) / Math.Sqrt(2 * Vectors.SumOfSquares(products)));
    }
}
