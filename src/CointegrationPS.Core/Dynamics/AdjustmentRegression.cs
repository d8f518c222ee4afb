using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The speeds of adjustment in an error-correction model, with errors that allow for changing variance.
/// </summary>
internal static class AdjustmentRegression
{
    /// <summary>Of y, x and each wandering control; one that is plainly stationary has no level to adjust.</summary>
    public static Adjustment[] Of(ErrorCorrectionModel model, ModelFit fit, FittedModel relation, double alpha)
    {
        (Sample sample, int lags) = (fit.Sample, model.Lags);
        double[][] levels = ErrorCorrectionModel.Levels(sample, relation);
        double[] deviation = Source.Level(model.Deviation).Column(levels, lags + 1);
        double[][] given =
        [
            .. new DesignColumns(fit).FixedSteps.Select(column => column[lags..]),
            .. model.ShortRun.Select(source => source.Column(levels, lags + 1)),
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

        // A step closes a gap if it has the sign of the direction: y must fall, and the relation must rise.
        Adjustment OfSeries(int series, string name, double direction)
        {
            double[] steps = new Source(series, 0).Column(levels, lags + 1);
            RobustRegression speed = new(plain, deviation, steps);
            RobustRegression asymmetry = new(withDeviation, above, steps);
            double below = new RobustRegression(withAbove, deviation, steps).Coefficient;
            return new Adjustment
            {
                Series = name,
                Speed = speed.Coefficient,
                StandardError = speed.StandardError,
                Lower = speed.Coefficient - (quantile * speed.StandardError),
                Upper = speed.Coefficient + (quantile * speed.StandardError),
                PValue = speed.PValue(freedom),
                SpeedAbove = below + asymmetry.Coefficient,
                SpeedBelow = below,
                AsymmetryPValue = asymmetry.PValue(freedom - 1),
                Adjusts = speed.PValue(freedom) <= alpha && speed.Coefficient * direction > 0,
            };
        }

        double slopeOfCurve = Vectors.Dot(
            Vectors.Centred(sample.X),
            Array.ConvertAll(sample.X, relation.Curve.ValueAt)
        );
        return
        [
            OfSeries(model.Series[^1], sample.Labels.YName, -1),
            OfSeries(0, sample.Labels.XName, slopeOfCurve),
            .. model
                .Series[1..^1]
                .Except(model.Stationary)
                .Select(series =>
                    OfSeries(series, sample.Controls[series - 1].Name, relation.TermCoefficients[series - 1])
                ),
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
