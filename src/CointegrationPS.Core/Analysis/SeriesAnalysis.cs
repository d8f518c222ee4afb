using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>The analysis of one series: gather the evidence, rule on it, and word the finding.</summary>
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
                && Obstacles.HasFewValues(sample, settings.Candidates[^1].ParameterNames.Count)
            )
        {
            RelationEvidence none = new(false, null, settings.Alpha, settings.Seed)
            {
                Obstacle = Obstacle.FewValuesOfX,
            };
            return new(
                sample,
                settings,
                none,
                new(OutcomeKind.NotApplicable, RelationWords.Of(none, sample), [Advice.OnFewValues])
            );
        }
    }

    private AnalysisResult RunTests()
    {
        ModelAnalysis[] candidates = new CandidateTests(settings, _omissions).Run(sample, work.Part(Job, 0, 0.7));
        Ruling ruling = Ruling.OnOneRelation(candidates);
        bool mayHaveChanged = candidates[ruling.Focus].Evidence is { Applies: true, Obstacle: Obstacle.None };
        ChangeInquiry? changes = mayHaveChanged ? new(candidates, ruling, settings, work.Silent) : null;
        ruling = changes is null ? ruling : ruling.Given(changes);

        if (ruling.Kind == Ruling.Case.Changed)
        {
            candidates = Array.ConvertAll(candidates, model =>
                CandidateTests.Estimated(
                    model with
                    {
                        Evidence = model.Evidence with { ChangedAt = changes!.Search!.ChangedAt },
                    },
                    work.Silent
                )
            );
        }

        ModelAnalysis focus = candidates[ruling.Focus];
        AnalysisResult result = Measured(candidates, ruling) with
        {
            History = ruling.Kind == Ruling.Case.Changed ? changes!.History : null,
        };
        Finding finding = new Wording(result, ruling, changes, work.Silent).Finding();
        result = result with
        {
            Finding = finding with { NextSteps = new Advice(result, ruling, changes, work.Silent).Steps() },
            OwnNotes =
            [
                .. Diagnosis.Notes(focus.Tested, work),
                .. focus.Tested.Curve.Notes,
                .. focus.Relation?.OwnNotes ?? [],
                .. finding.ReportsEstimates
                    ? [.. (result.Spline ?? focus.Fit).OwnNotes, .. HalfLives.OnOvershooting(focus.Tested, work)]
                    : Array.Empty<string>(),
                .. result.History?.Notes.Except(sample.Notes) ?? [],
                .. _omissions.Notes,
            ],
        };
        work.Report(Job, 1);
        return result;
    }

    /// <summary>With the dynamics that the ruling allows, but without its words.</summary>
    private AnalysisResult Measured(ModelAnalysis[] candidates, Ruling ruling)
    {
        ModelAnalysis focus = candidates[ruling.Focus];
        ModelFit? spline =
            ruling.Kind == Ruling.Case.EveryFormRejected
                ? _omissions.Try("The spline", () =>
                    ModelFit.ForTesting(sample, new(new SplineModel(), settings.Terms), work.Silent)
                )
                : null;
        (ModelFit fit, double alpha) = (spline ?? focus.Tested, settings.Alpha);
        bool isObstructed = focus.Evidence.Obstacle is not (Obstacle.None or Obstacle.Searched);
        bool isSteady =
            focus.Evidence.Applies
            && !isObstructed
            && ruling.Kind is not (Ruling.Case.Changed or Ruling.Case.CurveOrChange);
        HalfLives? lives = isSteady
            ? _omissions.Try("The half-life", () => HalfLives.Of(fit, alpha, work.Silent))
            : null;
        Adjustment[] Speeds() =>
            new ErrorCorrectionRegression(fit, focus.Fit.FittedModel, null, work.Silent).Speeds(alpha);

        return new(sample, settings, focus.Evidence, new(default, "", []) { Focus = ruling.Focus })
        {
            Models = candidates.AsValues(),
            Spline = spline is null ? null : PlainFit.Of(spline, focus.Evidence, alpha, null, work.Silent),
            HalfLife = focus.Evidence.IsShown ? lives?.Estimate : null,
            HalfLifeLower = lives?.Lower,
            HalfLifeUpper = focus.Evidence.IsShown ? lives?.Upper : null,
            Adjustments = (
                (ruling.Kind == Ruling.Case.Supported ? _omissions.Try("The speed of adjustment", Speeds) : null) ?? []
            ).AsValues(),
            ShortRun = isObstructed
                ? null
                : _omissions.Try("The short-run slope", () => ShortRunSlope.Of(candidates[0].Tested, alpha, work)),
        };
    }
}
