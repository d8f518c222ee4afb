using CointegrationPS.Analysis.Steady;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis.RuleThree;

/// <summary>
/// Two trends get no verdict, but theory may say that one drives the other, so the evidence is given.
/// </summary>
internal static class MereTrends
{
    public static Verdict Explain(Verdict verdict, TestResult relation, AnalysisSettings settings, Work work)
    {
        Finding finding = verdict.Finding;
        ModelFit fit = verdict.Candidates[finding.Focus!.Value].Tested;
        string?[] sentences =
        [
            finding.Reason,
            $"If you know that {fit.Sample.Labels.XName} matters, the test of a relation gives p = "
                + $"{Show(relation.PValue, 2)}.",
            CointegrationException.IfDataAllow(() => WithTrend(fit, settings, work)),
        ];
        return verdict with { Finding = finding with { Reason = string.Join(' ', sentences.OfType<string>()) } };
    }

    private static string WithTrend(ModelFit fit, AnalysisSettings settings, Work work)
    {
        ModelFit trended = ModelFit.ForTesting(
            fit.Sample,
            fit.Model with
            {
                Terms = fit.Model.Terms with { Trend = true },
            },
            work
        );
        TestResult? relation = new DecidingTests(settings, new()).Relations([trended], work)[0];
        EstimatorSettings estimator = new(Estimator.LowFrequency, settings.Alpha, At: [Vectors.Mean(fit.Sample.X)]);
        CurvePoint middle = RegressionEstimation.Run(trended, estimator, work).Curve[0];
        string test = relation is null ? "" : $" it gives p = {Show(relation.PValue, 2)}, and";
        string interval = middle is { SlopeLower: double lower, SlopeUpper: double upper }
            ? $" ({ShowPercent(1 - settings.Alpha)} interval {Show(lower, 3)} to {Show(upper, 3)})"
            : "";
        return $"With a trend in the model{test} the slope is {Show(middle.Slope, 3)}{interval}.";
    }
}
