using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Panels.CommonFactors;
using CointegrationPS.Regression;

namespace CointegrationPS.Panels;

/// <summary>The analysis of a panel: sort out the series, test them with shared draws, and pool.</summary>
internal sealed class PanelAnalysis(AnalysisSettings settings, Work work)
{
    public Membership Membership { get; } = new(settings, work);

    public FactorSettings Factors { get; init; } = new();

    /// <summary>Whether plain seasons join the model unasked.</summary>
    public bool FindsSeasons { get; init; }

    public PanelResult Run()
    {
        (Panel all, ModelFit[][] fitted) = Membership.Fit(FindsSeasons);
        DrawPlan plan = new(settings.Draws, settings.Seed);
        MemberTests[] members = Membership.ForEach(all.Members, index => new MemberTests(
            fitted[index],
            plan,
            work.Part("Testing the series", 0, 1, index, fitted.Length)
        ));
        (Panel panel, ModelFit[][] fits) = Membership.Keep(all, Array.ConvertAll(members, member => member.Fits));
        ModelFit[] FitsOf(int candidate) => Array.ConvertAll(fits, ofSeries => ofSeries[candidate]);
        PanelTests tests = new(members, settings.Alpha, work.Silent);
        CommonEffects[] common =
        [
            .. settings.Candidates.Select(
                (_, candidate) => new CommonEffects(panel, FitsOf(candidate), settings.Alpha, work.Silent)
            ),
        ];
        OwnEstimate[][] own = [.. common.Select((_, candidate) => work.Silent.Map(FitsOf(candidate), OwnEstimate.Of))];
        PanelModel[] models =
        [
            .. common.Select(
                (effects, candidate) =>
                    Model(
                        own[candidate],
                        effects.Estimates,
                        tests.RelationPValue(candidate, own[candidate]),
                        own[candidate][0].Fit.IsSpline ? null : tests.FormPValue(candidate)
                    )
            ),
        ];
        PanelRuling ruling = new(models, settings.Alpha);
        ModelFit[] focus = FitsOf(ruling.Focus);
        PanelMember[] rows = Rows(members, ruling.Focus, own[ruling.Focus]);
        Sample meanSeries = panel.MeanSeries();
        (OutcomeKind kind, string reason) = ruling.Finding(
            meanSeries.Labels,
            [.. meanSeries.Controls.Select(control => control.Name)],
            rows,
            returns: models.Where((_, candidate) => tests.ResidualPValue(candidate) <= settings.Alpha).Any()
        );
        CrossDependenceResult? dependence = CrossDependenceResult.Of(focus, meanSeries, settings.Alpha);
        Omissions omissions = new();
        CommonFactorResult? withFactors = common.All(effects => effects.Fits[0].IsSpline)
            ? null
            : omissions.Try("The test apart from common trends", () =>
                CommonFactorTest.Run(panel, common, Factors, plan, settings.Alpha, work)
            );
        return new PanelResult(meanSeries)
        {
            Outcome = kind.ToString(),
            Reason = withFactors is null ? reason : $"{reason} {ruling.ApartFromFactors(withFactors)}",
            CommonFactorTest = withFactors,
            RelationShown = ruling.IsShown,
            Model = models[ruling.Focus].Model,
            Models = models.AsValues(),
            Members = rows.AsValues(),
            LeftOut = Membership.LeftOut.AsValues(),
            CrossDependence = dependence,
            Alpha = settings.Alpha,
            Draws = settings.Draws,
            Seed = settings.Seed,
            OwnNotes =
            [
                .. Membership.Notes,
                .. DrawNotes.OnDraws(settings.Draws, settings.Alpha),
                .. new PanelNotes(panel, focus, work.Silent).All(),
                .. common[ruling.Focus].Notes,
                .. omissions.Notes,
                .. withFactors?.OwnNotes ?? [],
                .. PanelRuling.OnEstimates(models[ruling.Focus], focus[0].CurveParameterCount, dependence),
            ],
        };
    }

    private PanelModel Model(OwnEstimate[] series, MeanGroup? common, double relation, double? form)
    {
        MeanGroup plain = MeanGroup.Of(
            series,
            MeanGroup.NamesIn(series.Select(own => own.Fit)),
            MeanGroup.PlainBias,
            settings.Alpha
        );
        return new PanelModel
        {
            Model = series[0].Fit.Model.Name,
            RelationPValue = relation,
            FormPValue = form,
            FormRejected = form <= settings.Alpha,
            MeanGroup = plain.Terms.AsValues(),
            CommonEffects = (common?.Terms ?? []).AsValues(),
            MeanGroupTurningPoint = plain.TurningPoint,
            CommonEffectsTurningPoint = common?.TurningPoint,
        };
    }

    private string ShapeOf(OwnEstimate own, RelationEvidence alone)
    {
        CurveShape shape = new(
            own.Fit.Sample,
            own.Estimate.Model,
            own.Estimate.Law,
            settings.Alpha,
            Estimator.LowFrequency
        );
        return new ShapeWords(shape, own.Fit.Sample).Sentence(alone.IsShown ? null : "if there is a relation");
    }

    private PanelMember[] Rows(MemberTests[] members, int candidate, OwnEstimate[] own)
    {
        RelationEvidence[] alone = work.Silent.Map(members, (member, serial) =>
            member.Alone(candidate, settings.Schedule, serial)
        );
        double[] ofRelations = Pooling.StepDown(Array.ConvertAll(members, member => Scores.Largest(member.Relations)));
        double[]? ofForms = own[0].Fit.IsSpline
            ? null
            : Pooling.StepDown(Array.ConvertAll(members, member => member.Forms[candidate]));
        PanelMember Row(MemberTests member, int i)
        {
            CurveAtMeans curve = new(member.Sample, own[i].Estimate.Model, own[i].Estimate.Law, settings.Alpha);
            CurvePoint middle = curve.At(Vectors.Mean(member.Sample.X));
            return new PanelMember
            {
                Group = member.Sample.Labels.Group!,
                N = member.Sample.Length,
                Slope = middle.Slope,
                Lower = middle.SlopeLower,
                Upper = middle.SlopeUpper,
                RelationPValue = alone[i].PValue ?? 1,
                AdjustedRelationPValue = Math.Max(ofRelations[i], alone[i].PValue ?? 1),
                RelationShown = alone[i].IsShown,
                FormPValue = ofForms is null ? null : member.Forms[candidate].PValue,
                AdjustedFormPValue = ofForms?[i],
                Shape = own[i].Fit.IsSpline ? ShapeOf(own[i], alone[i]) : null,
            };
        }

        return [.. members.Select(Row)];
    }
}
