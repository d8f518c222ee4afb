using CointegrationPS.Analysis.RuleOne;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Relation;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The analysis of one series: gather the evidence, apply a rule, and word the finding.</summary>
internal sealed class SeriesAnalysis(Sample sample, AnalysisSettings settings, Work work)
{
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
                && Applicability.OfFewValues(sample, settings.Candidates[^1].ParameterNames.Count) is Finding few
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

        ModelAnalysis[] models = Compare(fits, out LcvResult lcv);
        models = [.. models.Select((model, index) => Decide(model, Part(0.5, 0.95, index, fits.Length)))];
        Work last = Part(0.95, 1);
        Finding finding = FirstRule.Apply(FirstEvidence.Gather(models, settings, last.Silent), settings.Alpha);
        if (finding.Kind is OutcomeKind.Rejected or OutcomeKind.Inconclusive)
        {
            Suggestions suggestions = new(models, settings, last.Silent);
            finding = finding with
            {
                NextSteps =
                [
                    .. finding.NextSteps,
                    .. suggestions.AfterFailure(Array.Find(models, model => model.Survives)),
                ],
            };
        }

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
                .. finding.Candidate is null ? [] : focus.Fit.OwnNotes,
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
        lcv = LcvSearch.Run(fits[^1].Net, new LcvSettings(), Part(0, 0.1));
        ComparisonTests comparison = new(settings, lcv, _omissions);
        ModelAnalysis Of(ModelFit fit, int index)
        {
            ModelAnalysis model = new(fit, Estimate(fit))
            {
                Comparison = comparison.Run(fit, Part(0.1, 0.5, index, fits.Length)),
                Cointegration = _omissions.Try($"The test of the residuals of {fit.Model.Name}", () =>
                    TableTest.Approximately(fit, settings.Alpha, work)
                ),
            };
            return model with { AdjustedPValue = model.PValue };
        }

        return [.. fits.Select(Of)];
    }

    private RegressionResult Estimate(ModelFit fit)
    {
        RegressionResult By(Estimator estimator) =>
            RegressionEstimation.Run(fit, new EstimatorSettings(estimator, settings.Alpha));
        RegressionResult? modified = fit.Curve.Degree is null
            ? null
            : _omissions.Try("Fully modified estimation", () => By(Estimator.FullyModified));
        return modified ?? By(Estimator.LeastSquares);
    }

    private ModelAnalysis Decide(ModelAnalysis model, Work part) =>
        model with
        {
            Form = _omissions.Try($"The adaptive test of {model.Model}", () =>
                AdaptiveTest.Run(
                    AdaptiveTest.Prepare(model.Tested, settings.Seed, part),
                    new DrawPlan(settings.Draws, settings.Seed),
                    settings.Alpha,
                    part
                )
            ),
            Relation = _omissions.Try($"The test of a relation under {model.Model}", () =>
                RelationTest.Run(model.Tested, settings.Draws, settings.Seed, settings.RelationAlpha, part)
            ),
        };

    /// <summary>One of several equal parts of a stretch of the progress.</summary>
    private Work Part(double from, double to, int index = 0, int count = 1) =>
        work.Part(
            "Analysing",
            double.Lerp(from, to, index / (double)count),
            double.Lerp(from, to, (index + 1.0) / count)
        );
}
