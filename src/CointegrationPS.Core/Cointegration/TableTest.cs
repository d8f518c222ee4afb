using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The Engle-Granger and Phillips-Ouliaris tests, whose t ratios have the same limit, against MacKinnon's tables.
/// </summary>
internal sealed record TableTest(
    CointegrationTest Test,
    Trend Trend,
    double Alpha,
    int? Lag = null,
    double? LongRunBandwidth = null
)
{
    /// <summary>With fewer, the asymptotic p-value is clearly too small.</summary>
    private const int PointsForEachSeries = 50;

    /// <summary>
    /// What in the model the tables do not cover; null if they cover it. Seasons leave the limit as it is.
    /// </summary>
    public static string? Uncovered(ModelFit fit) =>
        fit.Curve.Degree != 1 ? "a curve"
        : fit.Terms.Any(term => term.Kind == TermKind.LevelBreak) ? "a break"
        : fit.Terms.Any(term => term.Kind == TermKind.Impulse) ? "an impulse"
        : fit.Sample.Controls.FirstOrDefault(control => control.IsDeterministic) is Control held
            ? $"{Quote(held.Name)}, which is a dummy or a time index"
        : fit.Sample.Controls.Length + 2 > MacKinnonTable.MostSeries
            ? $"more than {MacKinnonTable.MostSeries - 1} regressors"
        : null;

    /// <summary>
    /// For any model: each further parameter of a curve counts as one more series, and a note says what that is worth.
    /// </summary>
    public static UnitRootResult Approximately(ModelFit fit, double alpha, Work work)
    {
        Trend trend = fit.Model.Terms.Trend ? Trend.Linear : Trend.Constant;
        int series = Math.Clamp(fit.CurveParameterCount + fit.Sample.Controls.Length, 1, MacKinnonTable.MostSeries);
        UnitRootResult result = new TableTest(CointegrationTest.EngleGranger, trend, alpha).Decide(
            fit,
            Vectors.Centred(fit.Residuals),
            series,
            work
        );
        return Uncovered(fit) is string what
            ? result with
            {
                OwnNotes = [$"The table does not cover {what}, so this p-value does not hold and is often too small."],
            }
            : result;
    }

    public UnitRootResult Run(ModelFit fit, Work work)
    {
        Sample sample = fit.Sample;
        sample.RequireRandomX();
        if (Uncovered(fit) is string what)
        {
            throw new CointegrationException(
                ErrorId.ConflictingParameters,
                $"The table of critical values does not cover {what}. Use -Method Bootstrap, "
                    + "which takes 20 points or more."
            );
        }

        Require.NotBoth(Trend == Trend.None && fit.Model.Terms.Seasonal, "-Trend None", "-Seasonal");
        int series = sample.Controls.Length + 2;
        UnitRootResult result = Decide(fit, Trend == Trend.None ? WithoutConstant(fit) : fit.Residuals, series, work);
        string tooKind =
            $"With {sample.Length} points for {series} series this p-value is often too small: unrelated series "
            + "pass up to twice as often as it says, or more. -Test Adaptive allows for the length.";
        return sample.Length < PointsForEachSeries * series
            ? result with
            {
                OwnNotes = [.. result.OwnNotes, tooKind],
            }
            : result;
    }

    private static double[] WithoutConstant(ModelFit fit)
    {
        double[] ColumnOf(LinearTerm term) =>
            [.. Enumerable.Range(0, fit.Sample.Length).Select(row => term.ValueAt(fit.Sample.Regressors, row))];
        return TrendRegression.Residuals(fit.Sample.Y, Trend.None, [fit.Sample.X, .. fit.Terms.Select(ColumnOf)]);
    }

    private UnitRootResult Decide(ModelFit fit, double[] residuals, int series, Work work)
    {
        int rows = residuals.Length - 1;
        CointegrationResult result = new(fit) { Test = Test.ToString() };
        if (Test == CointegrationTest.EngleGranger)
        {
            (double statistic, int lags) = DickeyFuller.TRatio(residuals, Trend.None, Lag, work);
            return DickeyFuller.Against(result, statistic, lags, Trend, series, rows, Alpha);
        }

        LongRun.Validate(LongRunBandwidth, residuals.Length);
        (double zt, double za, double bandwidth) = PhillipsOuliaris.OfResiduals(residuals, LongRunBandwidth);
        double pu = PhillipsOuliaris.VarianceRatio(
            residuals,
            fit.Sample.Y,
            fit.Sample.RandomRegressors,
            Trend,
            bandwidth
        );
        result = result with { Za = za, Pu = pu, LongRunBandwidth = bandwidth };
        return DickeyFuller.Against(result, zt, (int)Math.Ceiling(bandwidth) - 1, Trend, series, rows, Alpha);
    }
}
