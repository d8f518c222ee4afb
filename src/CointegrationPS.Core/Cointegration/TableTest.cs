using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>A t ratio of the residuals, against MacKinnon's tables.</summary>
internal abstract class TableTest : ICointegrationTest
{
    public abstract string[] Uses { get; }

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

    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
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

        Require.NotBoth(settings.WithoutConstant && fit.Model.Terms.Seasonal, "-Trend None", "-Seasonal");
        double[] residuals = settings.WithoutConstant ? WithoutConstant(fit) : fit.Residuals;
        Trend trend = settings.WithoutConstant ? Trend.None : TrendRegression.Of(fit.Model.Terms);
        CointegrationResult result = Measure(new(fit), residuals, trend, settings, work);
        return (CointegrationResult)
            DickeyFuller.Against(result, trend, sample.Controls.Length + 2, residuals.Length - 1, settings.Alpha);
    }

    /// <summary>The result with its name, statistic and lags, and whatever else the test reports.</summary>
    protected abstract CointegrationResult Measure(
        CointegrationResult blank,
        double[] residuals,
        Trend trend,
        CointegrationSettings settings,
        Work work
    );

    private static double[] WithoutConstant(ModelFit fit) =>
        LeastSquares.Residuals(fit.Sample.Y, [fit.Sample.X, .. new DesignColumns(fit).All[fit.CurveParameterCount..]]);
}
