using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Relation;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The checks before the tests, the tests of each candidate form, and the coefficients after them.</summary>
internal sealed class SeriesAnalysis(Sample sample, AnalysisSettings settings, Work work)
{
    private readonly Omissions _omissions = new();
    private int _stepsBegun;

    private FormTests FormTests => field ??= new(settings, _omissions, NextStep);

    /// <summary>Holm's step-down adjustment, for each candidate form across the groups.</summary>
    public static AnalysisResult[] AdjustAcrossGroups(IReadOnlyList<AnalysisResult> results)
    {
        AnalysisResult[] tested = [.. results.Where(result => result.Models.Count > 0)];
        double Holm(int model, double p) =>
            tested
                .Select(result => result.Models[model].PValue)
                .Order()
                .Select((other, rank) => other <= p ? Math.Min(1, (tested.Length - rank) * other) : 0)
                .Max();

        return
        [
            .. results.Select(result =>
                result with
                {
                    Models = result
                        .Models.Select((model, index) => model with { AdjustedPValue = Holm(index, model.PValue) })
                        .AsValues(),
                }
            ),
        ];
    }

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

        // The terms of the most flexible candidate are the least distorted by a wrong curve.
        LcvResult lcv = LcvSearch.Run(fits[^1].Net, new LcvSettings(), NextStep());
        ModelAnalysis[] models = [.. fits.Select(fit => Analyse(fit, lcv))];
        Candidate[] candidates = [.. fits.Zip(models, (fit, model) => new Candidate(fit, model.Form, model.Relation))];
        AnalysisResult result = new(sample, settings, new Decision(candidates, settings, NextStep()).Reach())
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
                WhittleEstimator.Run(sample, longMemory: false, asPublished: false, NextStep())
            ),
        };
        ModelAnalysis focus = result.Focus!;
        string[] ofTests = [.. focus.SnuBootstrap.Fit.Curve.Notes, .. focus.Relation?.OwnNotes ?? []];
        return result with { OwnNotes = [.. ofTests, .. result.Supported?.Fit.OwnNotes ?? [], .. _omissions.Notes] };
    }

    private ModelAnalysis Analyse(ModelFit fit, LcvResult lcv)
    {
        NamedTest[] tests = FormTests.Run(fit, lcv);
        RegressionResult By(Estimator estimator) =>
            RegressionEstimation.Run(fit, new EstimatorSettings(estimator, settings.Alpha));
        RegressionResult? modified = fit.Curve.Degree is null
            ? null
            : _omissions.Try("Fully modified estimation", () => By(Estimator.FullyModified));
        ModelAnalysis model = new(modified ?? By(Estimator.LeastSquares), tests)
        {
            Relation = _omissions.Try($"The test of a relation under {fit.Model.Name}", () =>
                RelationTest.Run(fit, settings.Draws, settings.Seed, settings.RelationAlpha, NextStep())
            ),
            Cointegration = _omissions.Try($"The test of the residuals of {fit.Model.Name}", () =>
                TableTest.Approximately(fit, settings.Alpha, work)
            ),
        };
        return model with { AdjustedPValue = model.PValue };
    }

    private Work NextStep()
    {
        double steps = 3 + ((FormTests.StepCount + 1) * settings.Candidates.Count);
        _stepsBegun++;
        return work.Part("Analysing", (_stepsBegun - 1) / steps, _stepsBegun / steps);
    }
}
