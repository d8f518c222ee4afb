using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The analysis of one series: gather the evidence, apply a rule, and word the finding.</summary>
internal sealed class SeriesAnalysis(Sample sample, AnalysisSettings settings, Work work)
{
    private const string Job = "Analysing";

    private readonly Omissions _omissions = new();

    public AnalysisResult Run()
    {
        sample.RequireUsable(Resampling.Shortest, "the analysis");
        try
        {
            return RunTests();
        }
        catch (CointegrationException failure)
            when (failure.Id is ErrorId.SingularFit or ErrorId.UndefinedStatistic
                && Obstacles.OfFewValues(sample, settings.Candidates[^1].ParameterNames.Count) is Finding few
            )
        {
            return new AnalysisResult(sample, settings, few);
        }
    }

    private AnalysisResult RunTests()
    {
        ModelFit[] fits =
        [
            .. settings.Candidates.Select(curve =>
                ModelFit.ForTesting(sample, new RegressionModel(curve, settings.Terms), work)
            ),
        ];

        (ModelAnalysis[] models, Finding finding) = Verdict.Reach(
            Compare(fits, out LcvResult lcv),
            settings,
            _omissions,
            work.Part(Job, 0.5, 0.95)
        );
        Work last = work.Part(Job, 0.95, 1);
        ModelAnalysis focus = AnalysisResult.FocusOf(models, finding)!;
        AnalysisResult result = new(sample, settings, finding)
        {
            Models = models.AsValues(),
            Lcv = lcv,
            UnitRoot = _omissions.Try("The unit-root test", () =>
                DickeyFuller.TestX(sample, Trend.Constant, null, settings.Alpha, work)
            ),
            Stationarity = _omissions.Try("The KPSS test", () =>
                Kpss.Test(sample, Trend.Constant, null, Math.Clamp(settings.Alpha, 0.01, 0.1))
            ),
            Memory = _omissions.Try("The memory estimate", () =>
                WhittleEstimator.Run(sample, longMemory: false, asPublished: false, last)
            ),
            OwnNotes =
            [
                .. focus.Tested.Curve.Notes,
                .. focus.Relation?.OwnNotes ?? [],
                .. finding.ReportsEstimates ? focus.Fit.OwnNotes : [],
                .. finding.ReportsEstimates ? HalfLives.OnOvershooting(focus.Tested, work) : [],
                .. Diagnosis.Notes(focus.Tested, work),
                .. _omissions.Notes,
            ],
        };
        last.Report("", 1);
        return result;
    }

    /// <summary>Each candidate with its estimates, and with the tests that decide nothing.</summary>
    private ModelAnalysis[] Compare(ModelFit[] fits, out LcvResult lcv)
    {
        // The terms of the most flexible candidate are the least distorted by a wrong curve.
        lcv = LcvSearch.Run(fits[^1].Net, new LcvSettings(), work.Part(Job, 0, 0.1));
        ComparisonTests comparison = new(settings, lcv, _omissions);

        (RegressionResult Fit, Omissions Omitted)[] estimates = work.Map(fits, Estimate);
        ModelAnalysis Of(ModelFit fit, int index)
        {
            _omissions.Add(estimates[index].Omitted);
            ModelAnalysis model = new(fit, estimates[index].Fit)
            {
                Comparison = comparison.Run(fit, work.Part(Job, 0.1, 0.5, index, fits.Length)),
                Cointegration = _omissions.Try($"The test of the residuals of {fit.Model.Name}", () =>
                    new EngleGrangerTest().Approximately(fit, settings.Alpha, work)
                ),
                PhillipsOuliaris = TableTest.Uncovered(fit) is not null
                    ? null
                    : CointegrationException.IfDataAllow(() =>
                        new PhillipsOuliarisTest().Run(fit, new(settings.Alpha), work)
                    ),
            };
            return model with { AdjustedPValue = model.PValue };
        }

        return [.. fits.Select(Of)];
    }

    private (RegressionResult, Omissions) Estimate(ModelFit fit, Work serial)
    {
        Omissions omitted = new();
        RegressionResult By(Estimator estimator) =>
            RegressionEstimation.Run(fit, new EstimatorSettings(estimator, settings.Alpha), serial);
        RegressionResult? best = settings.Rule.EstimatorFor(fit) is (Estimator kind, string name)
            ? omitted.Try(name, () => By(kind))
            : null;
        return (best ?? By(Estimator.LeastSquares), omitted);
    }
}
