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

    public static Evidence Gather(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        ModelFit[] fits = Array.ConvertAll(models, model => model.Tested);
        DecidingTests tests = new(settings, omissions);
        CointegrationResult?[] relations = tests.Relations(fits, work.Part("", 0, 0.4));
        bool returns = relations.Any(relation => relation is { Reject: true });
        double[] slow = work.Map(fits, (fit, serial) => new LongRunCheck(fit, serial).NextPowerPValue());
        ModelAnalysis Tested(ModelAnalysis model, int index) =>
            model with
            {
                Relation = relations[index],
                Form = tests.Form(model.Tested, returns, work.Part("", 0.4, 1, index, models.Length)),
                LongRunPValue = slow[index],
            };

        ModelAnalysis[] candidates = [.. models.Select(Tested)];
        AdditiveOutlier? outlier = AdditiveOutlier.Find(fits[^1]);
        Finding? obstacle = Obstacles.Find(fits[^1], outlier, SeasonalPattern.Find(fits[^1]), work.Silent);
        bool isOpen = returns && obstacle is null;
        RoleOfX role = new(fits[0].Sample, settings.Terms, settings.Alpha, work.Silent);
        return new Evidence(
            candidates,
            Array.ConvertAll(fits, fit => isOpen ? role.Under(fit) : Role.Needed),
            obstacle,
            isOpen && outlier is { IsLarge: true } && !HoldsWithout(outlier, fits, settings, work.Silent)
                ? outlier
                : null
        )
        {
            Settled = (
                tests.IsSettled(relations.OfType<CointegrationResult>().MinBy(test => test.PValue)),
                Array.ConvertAll(candidates, candidate => tests.IsSettled(candidate.Form))
            ),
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
