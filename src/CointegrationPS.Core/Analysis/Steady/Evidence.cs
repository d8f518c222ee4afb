using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Analysis.Steady;

/// <summary>All that a rule looks at.</summary>
/// <param name="Candidates">With their tests, simplest first.</param>
/// <param name="Roles">That of x under each candidate; Needed where no relation makes it matter.</param>
/// <param name="Obstacle">The first sign that the data are of another kind.</param>
/// <param name="DecisiveOutlier">An outlier without which no relation is shown.</param>
internal sealed record Evidence(
    ModelAnalysis[] Candidates,
    Role[] Roles,
    Finding? Obstacle,
    AdditiveOutlier? DecisiveOutlier
)
{
    /// <summary>Whether the draws have settled the test of a relation, and that of each form.</summary>
    public required (bool Relation, bool[] Forms) Settled { get; init; }

    /// <summary>The test of a relation that speaks most clearly.</summary>
    public CointegrationResult? Best =>
        Candidates.Select(candidate => candidate.Relation).OfType<CointegrationResult>().MinBy(test => test.PValue);

    public static bool NeedsX(Role role) => role is Role.Needed or Role.MayStandForTime;

    public static Evidence Gather(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        ModelFit[] fits = Array.ConvertAll(models, model => model.Tested);
        DecidingTests tests = new(settings, omissions);
        CointegrationResult?[] relations = tests.Relations(fits, work.Part("", 0, 0.4));
        bool returns = relations.Any(relation => relation is { Reject: true });
        double[] slow = work.Map(fits, (fit, serial) => new LongRunCheck(fit, serial).NextPowerPValue());
        AdditiveOutlier? outlier = AdditiveOutlier.Find(fits[^1]);
        Finding? obstacle = Obstacles.Find(fits[^1], outlier, SeasonalPattern.Find(fits[^1]), work.Silent);
        bool isOpen = returns && obstacle is null;
        RoleOfX role = new(fits[0].Sample, settings.Terms, settings.Alpha, work.Silent);
        Role[] roles = Array.ConvertAll(fits, fit => isOpen ? role.Under(fit) : Role.Needed);

        (ModelAnalysis[] candidates, bool[] settled, bool isDecided) = ([.. models], new bool[models.Length], false);
        foreach ((int index, ModelFit fit) in fits.Index())
        {
            ModelAnalysis model = models[index] with { Relation = relations[index], LongRunPValue = slow[index] };
            bool mayFall = !model.IsPlainlyBent;
            candidates[index] = model = isDecided
                ? model with
                {
                    DeferredForm = new(() => new DecidingTests(settings, new()).Form(fit, returns, work.Later)),
                }
                : model with
                {
                    Form = tests.Form(fit, returns && mayFall, work.Part("", 0.4, 1, index, models.Length)),
                };
            settled[index] = model.DeferredForm is not null || !mayFall || tests.IsSettled(model.Form);
            isDecided = isDecided || (model is { Relation.Reject: true, Survives: true } && NeedsX(roles[index]));
        }

        return new Evidence(
            candidates,
            roles,
            obstacle,
            isOpen && outlier is { IsLarge: true } && !HoldsWithout(outlier, fits, settings, work.Silent)
                ? outlier
                : null
        )
        {
            Settled = (tests.IsSettled(relations.OfType<CointegrationResult>().MinBy(test => test.PValue)), settled),
        };
    }

    /// <summary>At twice the level, so that a close case does not fall by losing any one point.</summary>
    private static bool HoldsWithout(AdditiveOutlier outlier, ModelFit[] fits, AnalysisSettings settings, Work work)
    {
        Sample mended = outlier.RemovedFrom(fits[0].Sample);
        ModelFit[] refits =
        [
            .. fits.Select(fit =>
                    CointegrationException.IfDataAllow(() => ModelFit.ForTesting(mended, fit.Model, work))
                )
                .OfType<ModelFit>(),
        ];
        return new DecidingTests(settings with { Alpha = Math.Min(0.99, 2 * settings.Alpha) }, new Omissions())
            .Relations(refits, work)
            .Any(relation => relation is { Reject: true });
    }
}
