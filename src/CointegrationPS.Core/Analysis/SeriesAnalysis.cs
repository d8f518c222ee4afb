using CointegrationPS.Analysis.RuleThree;
using CointegrationPS.Bootstrap;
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

        // What is computed after the verdict can add nothing to its notes.
        Omissions ofChecks = settings.Defers ? new() : _omissions;

        SeriesChecks checks = new(fits[^1], settings.Alpha, ofChecks, settings.Defers ? work.Later : work.Silent);
        LcvResult? lcv = settings.Defers ? null : checks.Lcv;
        (RegressionResult Fit, Omissions Omitted)[] estimates = work.Map(fits, Estimate);
        ModelAnalysis Candidate(ModelFit fit, int index)
        {
            _omissions.Add(estimates[index].Omitted);
            ModelAnalysis model = new(fit, estimates[index].Fit)
            {
                Deferred = new(
                    fit,
                    settings,
                    checks,
                    ofChecks,
                    settings.Defers ? work.Later : work.Part(Job, 0, 0.5, index, fits.Length)
                ),
            };
            return settings.Defers ? model : model.Completed();
        }

        Verdict verdict = Verdict.Reach(
            [.. fits.Select(Candidate)],
            settings,
            _omissions,
            work.Part(Job, settings.Defers ? 0 : 0.5, 0.95)
        );
        AnalysisResult result = new(sample, settings, verdict.Finding)
        {
            Models = verdict.Candidates.AsValues(),
            RelationPValue = verdict.Candidates.Min(model => model.Relation?.PValue),
            HalfLife = verdict.Finding.RelationShown is true ? verdict.Finding.HalfLives?.Estimate : null,
            History = verdict.History,
            ShortRun = verdict.ShortRun,
            Lcv = lcv,
            Deferred = checks,
        };
        result = settings.Defers ? result : result.Completed();
        result = result with
        {
            OwnNotes =
            [
                .. NotesOn(result.Focus!, verdict.Finding),
                .. verdict.History?.Notes.Except(sample.Notes) ?? [],
                .. _omissions.Notes,
            ],
        };
        work.Report(Job, 1);
        return result;
    }

    private string[] NotesOn(ModelAnalysis focus, Finding finding) =>
        [
            .. finding.ReportsEstimates ? QuickNoise.Notes(focus.Tested, work) : [],
            .. Diagnosis.Notes(focus.Tested, work),
            .. focus.Tested.Curve.Notes,
            .. focus.Relation?.OwnNotes ?? [],
            .. finding.ReportsEstimates ? focus.Fit.OwnNotes : [],
            .. finding.ReportsEstimates ? HalfLives.OnOvershooting(focus.Tested, work) : [],
        ];

    private (RegressionResult, Omissions) Estimate(ModelFit fit, Work serial)
    {
        Omissions omitted = new();
        RegressionResult By(Estimator estimator) =>
            RegressionEstimation.Run(fit, new EstimatorSettings(estimator, settings.Alpha), serial);
        RegressionResult? best = omitted.Try("Low-frequency estimation", () => By(Estimator.LowFrequency));
        return (best ?? By(Estimator.LeastSquares), omitted);
    }
}
