using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Panels;

/// <summary>The analysis of a panel: sort out the series, test them with shared draws, and pool.</summary>
internal sealed class PanelAnalysis(AnalysisSettings settings, Work work)
{
    private const int FewestSeries = 2;
    private const int FewestForSpread = 10;

    private readonly List<Sample> _series = [];
    private readonly List<(string Group, string Why)> _leftOut = [];

    private readonly List<string?> _inOrderRead = [];

    public void LeaveOut(string group, string why)
    {
        _inOrderRead.Add(group);
        _leftOut.Add((group, why));
    }

    public void Add(Sample sample)
    {
        if (sample.Labels.Group is null)
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "A panel needs several series, and these data have no groups. Name the column of groups with "
                    + "-GroupBy, or use Invoke-CointegrationAnalysis."
            );
        }

        sample.RequireUsable(Resampling.Shortest, "a series of a panel");
        _inOrderRead.Add(sample.Labels.Group);
        _series.Add(sample);
    }

    public PanelResult Run()
    {
        Panel panel = Align(OfUsualFrequency());
        ModelFit[][] fits = ForEach(panel.Members, member => member.Labels, (member, _) => FitUnlessObstructed(member));
        (panel, fits) = WithoutLeftOut(panel, fits);
        MemberTests[] members = ForEach(
            fits,
            own => own[0].Sample.Labels,
            (own, index) =>
                new MemberTests(
                    own,
                    new DrawPlan(settings.Draws, settings.Seed),
                    work.Part("Testing the series", 0, 1, index, fits.Length)
                )
        );
        (panel, fits) = WithoutLeftOut(panel, Array.ConvertAll(members, member => member.Fits));
        ModelFit[] FitsOf(int candidate) => Array.ConvertAll(fits, own => own[candidate]);
        PanelTests tests = new(members, settings.Alpha, work.Silent);
        PanelModel[] models =
        [
            .. settings.Candidates.Select(
                (_, candidate) =>
                    Model(panel, FitsOf(candidate), tests.RelationPValue(candidate), tests.FormPValue(candidate))
            ),
        ];
        PanelRuling ruling = new(models, settings.Alpha);
        ModelFit[] focus = FitsOf(ruling.Focus);
        PanelMember[] rows = Rows(members, ruling.Focus);
        bool isShown = ruling.Returns && 2 * focus.Count(NeedsX) >= focus.Length;
        Sample meanSeries = panel.MeanSeries();
        (OutcomeKind kind, string reason) = ruling.Finding(meanSeries.Labels, rows, isShown);
        CrossDependenceResult? dependence = CrossDependenceResult.Of(focus, meanSeries, settings.Alpha);
        return new PanelResult(meanSeries)
        {
            Outcome = kind.ToString(),
            Reason = reason,
            RelationShown = isShown,
            Model = models[ruling.Focus].Model,
            Models = models.AsValues(),
            Members = rows.AsValues(),
            LeftOut = _leftOut.Select(entry => entry.Group).OrderBy(_inOrderRead.IndexOf).AsValues(),
            CrossDependence = dependence,
            Alpha = settings.Alpha,
            Draws = settings.Draws,
            Seed = settings.Seed,
            OwnNotes =
            [
                .. Notes(panel),
                .. ruling.OnEstimates(models[ruling.Focus], focus[0].CurveParameterCount, dependence),
            ],
        };
    }

    private Sample[] OfUsualFrequency()
    {
        Sample[][] alike = Grid.ByFrequency(_series);
        foreach (Sample other in alike.Skip(1).SelectMany(others => others))
        {
            LeaveOut(other.Labels.Group!, "Its times are of another kind or frequency than those of the other series.");
        }

        return alike.FirstOrDefault([]);
    }

    private Panel Align(Sample[] series) =>
        series.Length >= FewestSeries
            ? new Panel(series)
            : throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"A panel needs at least {FewestSeries} usable series, and there are {series.Length}."
                    + string.Concat(_leftOut.Take(3).Select(entry => $" {entry.Group}: {entry.Why}"))
            );

    /// <summary>The dates and the means of a panel must not hold a series that has dropped out.</summary>
    private (Panel, ModelFit[][]) WithoutLeftOut(Panel panel, ModelFit[][] kept)
    {
        if (kept.Length == panel.Members.Length)
        {
            return (panel, kept);
        }

        Panel smaller = Align(Array.ConvertAll(kept, own => own[0].Sample));
        return (
            smaller,
            [
                .. kept.Zip(smaller.Members, (own, placed) =>
                    Array.ConvertAll(own, fit => new ModelFit(placed, fit.Model, fit.Fitted))
                ),
            ]
        );
    }

    /// <summary>A series for which the step fails is left out, with the reason.</summary>
    private TResult[] ForEach<T, TResult>(T[] series, Func<T, SeriesLabels> labels, Func<T, int, TResult> step)
    {
        List<TResult> results = [];
        foreach ((int index, T member) in series.Index())
        {
            try
            {
                results.Add(step(member, index));
            }
            catch (CointegrationException failure)
            {
                LeaveOut(labels(member).Group!, failure.Message);
            }
        }

        return [.. results];
    }

    private ModelFit[] FitUnlessObstructed(Sample member)
    {
        ModelFit[] fits =
        [
            .. settings.Candidates.Select(curve =>
                ModelFit.ForTesting(member, new RegressionModel(curve, settings.Terms), work.Silent)
            ),
        ];
        return
            Obstacles.Find(fits[^1], AdditiveOutlier.Find(fits[^1]), SeasonalPattern.Find(fits[^1]), work.Silent)
                is Finding obstacle
            ? throw new CointegrationException(ErrorId.UndefinedStatistic, obstacle.Reason)
            : fits;
    }

    private PanelModel Model(Panel panel, ModelFit[] fits, double relation, double form)
    {
        MeanGroup plain = MeanGroup.Of(fits, fits[0].ParameterNames, settings.Alpha);
        MeanGroup? common = MeanGroup.WithCommonEffects(panel, fits, settings.Alpha, work.Silent);
        return new PanelModel
        {
            Model = fits[0].Model.Name,
            RelationPValue = relation,
            FormPValue = form,
            FormRejected = form <= settings.Alpha,
            MeanGroup = plain.Terms.AsValues(),
            CommonEffects = (common?.Terms ?? []).AsValues(),
            MeanGroupTurningPoint = plain.TurningPoint,
            CommonEffectsTurningPoint = common?.TurningPoint,
        };
    }

    private bool NeedsX(ModelFit fit) =>
        new RoleOfX(fit.Sample, settings.Terms, settings.Alpha, work.Silent).Under(fit)
            is Role.Needed
                or Role.MayStandForTime;

    private PanelMember[] Rows(MemberTests[] members, int candidate)
    {
        Scores[] relations = Array.ConvertAll(members, member =>
            Scores.Largest(member.Relations.SelectMany(ways => ways))
        );
        double[] ofRelations = Pooling.StepDown(relations);
        double[] ofForms = Pooling.StepDown(Array.ConvertAll(members, member => member.Forms[candidate]));
        PanelMember Row(MemberTests member, int i)
        {
            CurvePoint middle = AtMeanX(member.Fits[candidate]);
            return new PanelMember
            {
                Group = member.Sample.Labels.Group!,
                N = member.Sample.Length,
                Slope = middle.Slope,
                Lower = middle.SlopeLower,
                Upper = middle.SlopeUpper,
                RelationPValue = relations[i].PValue,
                AdjustedRelationPValue = ofRelations[i],
                RelationShown = ofRelations[i] <= settings.Alpha && NeedsX(member.Fits[candidate]),
                FormPValue = member.Forms[candidate].PValue,
                AdjustedFormPValue = ofForms[i],
            };
        }

        return [.. members.Select(Row)];
    }

    /// <summary>Least squares' intervals do not hold, so where it must stand in there is none.</summary>
    private CurvePoint AtMeanX(ModelFit fit)
    {
        CurvePoint By(Estimator estimator) =>
            RegressionEstimation
                .Run(
                    fit,
                    new EstimatorSettings(estimator, settings.Alpha) { At = [Vectors.Mean(fit.Sample.X)] },
                    work.Silent
                )
                .Curve[0];
        return CointegrationException.IfDataAllow(() => By(Estimator.LowFrequency))
            ?? By(Estimator.LeastSquares) with
            {
                SlopeLower = null,
                SlopeUpper = null,
            };
    }

    private IEnumerable<string> Notes(Panel panel)
    {
        foreach (IGrouping<string, string> alike in _leftOut.GroupBy(entry => entry.Why, entry => entry.Group))
        {
            yield return $"Left out {ShowList(alike)}. {alike.Key}";
        }

        if (panel.Dates[0].Unit == TimeUnit.Row && panel.Members.Any(member => member.Length < panel.Dates.Length))
        {
            yield return "The series have no times and differ in length, so they were taken to start together. "
                + "Give -TimeColumn if they do not.";
        }

        if (panel.Members.Length < FewestForSpread)
        {
            yield return $"The panel's estimates and their errors come from only {panel.Members.Length} series, "
                + "so they are rough.";
        }
    }
}
