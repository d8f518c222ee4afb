using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The regressions of each series' step on the last deviation, on earlier steps of all, and on what the dates fix.
/// </summary>
internal static class Speeds
{
    private const int SpareRows = 8;

    /// <summary>The user's, if the series can carry so many; else by BIC.</summary>
    public static int Lags(ModelFit fit, int? given, Work work)
    {
        int series = fit.Sample.RandomRegressors.Length + 1;
        int beside = fit.ParameterCount + series + SpareRows;
        fit.Sample.RequireUsable(Math.Max(Resampling.Shortest, beside + series + 1), "error correction in this model");
        fit.Sample.RequireRandomX();
        int most = Math.Min(100, (fit.Sample.Length - beside) / (series + 1));
        int lags = given ?? Math.Min(most, LagOrders.Of(fit, work).Joint);
        Require.Between("Lag", lags, 0, most, ErrorId.InvalidLag, $" for {fit.Sample.Length} points");
        return lags;
    }

    /// <summary>A control that is plainly stationary has no level to adjust.</summary>
    public static bool Wanders(double[] values, Work work) =>
        !(DickeyFuller.ResidualPValue(Vectors.Centred(values), Trend.Constant, 1, work) <= 0.01);

    /// <summary>Of y, x and each wandering control.</summary>
    public static Adjustment[] Of(ModelFit fit, FittedModel relation, int lags, double alpha, Work work)
    {
        Sample sample = fit.Sample;
        (Control Column, double Pull)[] series =
        [
            (sample.Columns()[1], -1),
            (
                sample.Columns()[0],
                Vectors.Dot(Vectors.Centred(sample.X), Array.ConvertAll(sample.X, relation.Curve.ValueAt))
            ),
            .. sample.Controls.Zip(relation.TermCoefficients).Where(pair => !pair.First.IsDeterministic),
        ];
        double[][] levels = Array.ConvertAll(series, entry => entry.Column.Values);
        double[] deviation = relation.ResidualsOf(sample)[lags..^1];
        double[][] given =
        [
            .. new DesignColumns(fit).FixedSteps.Select(column => column[lags..]),
            .. Source.PastSteps(levels.Length, lags).Select(source => source.Column(levels, lags + 1)),
        ];
        LeastSquares Given(params double[][] further) => LeastSquares.Of([.. given, .. further], deviation.Length);
        double[] above = Array.ConvertAll(deviation, value => Math.Max(0, value));
        (LeastSquares plain, LeastSquares withDeviation, LeastSquares withAbove) = (
            Given(),
            Given(deviation),
            Given(above)
        );
        int freedom = deviation.Length - given.Length - 1;
        double quantile = CoefficientDistribution.Quantile(alpha, freedom);

        Adjustment OfSeries(int index)
        {
            double[] steps = new Source(index, 0).Column(levels, lags + 1);
            RobustRegression speed = new(plain, deviation, steps);
            RobustRegression asymmetry = new(withDeviation, above, steps);
            double below = new RobustRegression(withAbove, deviation, steps).Coefficient;
            return new Adjustment
            {
                Series = series[index].Column.Name,
                Speed = speed.Coefficient,
                StandardError = speed.StandardError,
                Lower = speed.Coefficient - (quantile * speed.StandardError),
                Upper = speed.Coefficient + (quantile * speed.StandardError),
                PValue = speed.PValue(freedom),
                SpeedAbove = below + asymmetry.Coefficient,
                SpeedBelow = below,
                AsymmetryPValue = asymmetry.PValue(freedom - 1),
                Adjusts = speed.PValue(freedom) <= alpha && speed.Coefficient * series[index].Pull > 0,
            };
        }

        return
        [
            .. Enumerable
                .Range(0, series.Length)
                .Where(index => index < 2 || Wanders(levels[index], work))
                .Select(OfSeries),
        ];
    }

    /// <summary>
    /// A series that is not shown to adjust may still do so, so the sentence never says that it does not.
    /// </summary>
    public static string WhoAdjusts(IReadOnlyList<Adjustment> adjustments) =>
        adjustments.Where(row => row.Adjusts).Select(row => row.Series).ToArray() switch
        {
            [] => "Which series closes a gap is not clear: no single one is shown to adjust.",
            [string only] => $"When a gap opens, it is {only} that is shown to adjust.",
            [.. string[] others, string last] => $"When a gap opens, {ShowList(others)} and {last} adjust.",
        };
}
