using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>Data on which no verdict can be given. Each obstacle comes with a way forward.</summary>
internal static class Obstacles
{
    /// <summary>An x whose neighbours are correlated less than this is nothing like a random walk.</summary>
    private const double QuickReturn = 0.5;

    public static Finding? OfFewValues(Sample sample, int parameters)
    {
        int least = Math.Max(5, parameters + 2);
        int distinct = sample.X.Distinct().Take(least).Count();
        return distinct < least
            ? Finding.NotApplicable(
                $"{sample.Labels.XName} has only {distinct} different values, too few for a form to be tested.",
                Finding.Hint("Give it as a control, with an I(1) series as x.")
            )
            : null;
    }

    public static Finding? Find(ModelFit fit, AdditiveOutlier? outlier, SeasonalPattern? seasons, Work work) =>
        OfFewValues(fit.Sample, fit.CurveParameterCount)
        ?? (
            outlier is { DrownsTheRest: true }
                ? Finding.NotApplicable(outlier.Objection(fit.Sample), Finding.Step(outlier, fit))
                : null
        )
        ?? (seasons is { IsStrong: true } ? Finding.NotApplicable(seasons.Objection, Finding.Step(seasons)) : null)
        ?? OfX(fit, work);

    public static Finding Untested { get; } =
        Finding.NotApplicable(
            "These data do not allow the test of a relation; a note says why.",
            Finding.Hint("Use more points, or a model with fewer terms.")
        );

    public static Finding OfRole(Role role, ModelFit fit) =>
        Finding.NotApplicable(
            RoleOfX.Objection(role, fit)!,
            role == Role.MereTrend
                ? Finding.Step("-Trend Linear", "asks whether x matters apart from time")
                : Finding.Hint(
                    "If y is a difference or a return, analyse its level. If not, relate it to the difference of x."
                )
        );

    private static Finding? OfX(ModelFit fit, Work work)
    {
        Diagnosis x = Diagnosis.Of(fit.Sample.X, fit, work);
        string name = fit.Sample.Labels.XName;
        return x.FollowsExactRule
                ? Finding.NotApplicable(
                    $"{name} follows an exact rule, like a time index, and the tests need one that is I(1).",
                    Finding.Hint("To ask whether y is trend-stationary, use Test-UnitRoot -Trend Linear on y.")
                )
            : x.IsStationary(StationarityCheck.ForRegressors) && x.Autocorrelation < QuickReturn
                ? Finding.NotApplicable(
                    $"{name} looks stationary. The tests need an x that is I(1), like a random walk.",
                    Finding.Hint(
                        "If these are differences or returns, analyse levels. If not, Get-RegressionFit fits them."
                    )
                )
            : null;
    }
}
