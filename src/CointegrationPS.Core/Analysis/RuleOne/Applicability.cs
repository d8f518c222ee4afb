using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;

namespace CointegrationPS.Analysis.RuleOne;

/// <summary>
/// Data that are not of the kind that the tests assume. Each check takes clear evidence, so that it seldom stops a true
/// relation.
/// </summary>
internal static class Applicability
{
    private const double Strict = 0.01;
    private const double Usual = 0.05;
    private const string Assumption = "The tests need an x that is I(1), like a random walk.";

    /// <summary>Null if x wanders like a random walk, with or without drift.</summary>
    public static Finding? OfX(ModelFit fit, Work work)
    {
        Sample sample = new(
            AdditiveOutlier.Mended(fit.Sample.X, AdditiveOutlier.ImpulseRows(fit)),
            [],
            null,
            fit.Sample.Times
        );
        string name = fit.Sample.Labels.XName;
        try
        {
            return Growth(sample, name, work) is string reason
                ? Finding.NotApplicable(reason, Logs(fit.Sample))
                : Stationarity(sample, name, work);
        }
        catch (CointegrationException failure)
            when (failure.Id is ErrorId.DeterministicSeries or ErrorId.ConstantSeries)
        {
            return Finding.NotApplicable(
                $"{name} follows an exact rule, like a time index, and the tests need one that is I(1)."
            );
        }
    }

    /// <summary>
    /// A y that is stationary by itself has stationary residuals under any curve, which then prove nothing.
    /// </summary>
    public static Finding? OfY(ModelFit fit, Work work)
    {
        if (fit.Sample.RandomRegressors.Length > 1)
        {
            return null;
        }

        double[] withoutX = new ModelFit(
            fit.Sample,
            new RegressionModel(new PolynomialModel(0), fit.Model.Terms with { BreakIn = default }),
            work
        ).Residuals;

        double gain = Math.Max(0, Vectors.SumOfSquares(withoutX) - Vectors.SumOfSquares(fit.Residuals));
        double noise = LongRun.Covariance(withoutX, withoutX, LongRun.AndrewsBandwidth(withoutX));
        double ofCurve = SpecialFunctions.GammaUpperRegularized(
            Math.Max(1, fit.CurveParameterCount - 1) / 2.0,
            gain / noise / 2
        );
        bool isStationary =
            StationarityCheck.ForSuspicion.Passes(
                withoutX,
                TrendRegression.Of(fit.Model.Terms),
                fit.Sample.Positions,
                1,
                work
            )
            is true;
        bool explainsMost = gain > Vectors.SumOfSquares(fit.Residuals);
        return isStationary && ofCurve > Strict && !explainsMost
            ? Finding.NotApplicable(
                $"{fit.Sample.Labels.YName} is stationary"
                    + $"{(fit.Terms.Length > 0 ? " around its other terms" : "")}, and does not depend "
                    + $"on {fit.Sample.Labels.XName}: there is no long-run relation to find."
            )
            : null;
    }

    private static string? Growth(Sample x, string name, Work work)
    {
        UnitRootResult Adf(Sample series) => DickeyFuller.TestX(series, Trend.Constant, null, Usual, work);
        if (Adf(x).Statistic > 3)
        {
            return $"{name} grows faster and faster, as an explosive series does. {Assumption}";
        }

        double[] steps = Vectors.Centred(Vectors.Differences(x.X));
        bool stepsWander = Autoregression.Fit(steps, 1, work)[0] > 0.85 && !Adf(new Sample(steps, [])).Reject;
        return stepsWander
            ? $"The first differences of {name} are not stationary: it looks I(2) or explosive. {Assumption}"
            : null;
    }

    private static Finding? Stationarity(Sample x, string name, Work work)
    {
        double p = DickeyFuller.TestX(x, Trend.Linear, null, Usual, work).PValue;
        bool isStationary = p <= Strict || (p <= Usual / 2 && !Kpss.Test(x, Trend.Linear, null, Usual).Reject);
        string kind = new Diagnosis(x.X, x.Positions, work).HasTrend
            ? "stationary around a trend, so it would seem related to any other trend"
            : "stationary";
        return isStationary ? Finding.NotApplicable($"{name} looks {kind}. {Assumption}") : null;
    }

    private static string[] Logs(Sample sample) =>
        !sample.Labels.XIsLogged && sample.X.Min() > 0
            ? [Finding.Step(sample.Y.Min() > 0 ? "-LogX -LogY" : "-LogX", "if it grows by a percentage")]
            : [];
}
