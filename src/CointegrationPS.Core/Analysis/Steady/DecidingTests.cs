using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Analysis.Steady;

/// <summary>The two tests of each candidate, with as many draws as their decisions need.</summary>
internal sealed class DecidingTests(AnalysisSettings settings, Omissions omissions)
{
    private readonly DrawSchedule _ofRelations = settings.Schedule;

    /// <summary>A true form is seldom close, so its costly draws may stop early.</summary>
    private readonly DrawSchedule _ofForms = settings.Schedule with { Stages = [0.25, 0.5, 1, 2, 4, 8] };

    /// <summary>
    /// Any candidate may show a relation by chance, so each is referred to the best of them in every draw.
    /// </summary>
    public CointegrationResult?[] Relations(ModelFit[] fits, Work work)
    {
        static string Part(ModelFit fit) => $"The test of a relation under {fit.Model.Name}";
        IPreparedTest?[] tests = Array.ConvertAll(fits, fit =>
            omissions.Try(Part(fit), () => new CombinedTest.Prepared(fit))
        );
        CointegrationResult?[] With(int draws)
        {
            CointegrationSettings drawn = new(settings.Alpha, draws, settings.Seed);
            Scores?[] scores =
            [
                .. tests.Zip(fits, (test, fit) =>
                    test is null ? null : omissions.Try(Part(fit), () => test.Draw(drawn.Plan, work))
                ),
            ];
            Scores? best = scores.Any(own => own is not null) ? Scores.Largest(scores.OfType<Scores>()) : null;
            return
            [
                .. tests.Zip(scores, (test, own) =>
                    own is null ? null : test!.Result("Relation", new Scores(own.Observed, best!.Drawn), drawn)
                ),
            ];
        }

        return _ofRelations.Run(With, results =>
            IsSettled(results.OfType<CointegrationResult>().MinBy(result => result.PValue))
        );
    }

    /// <summary>A test on which nothing turns gets only the first draws.</summary>
    public AdaptiveResult? Form(ModelFit fit, bool matters, Work work) =>
        omissions.Try($"The adaptive test of {fit.Model.Name}", () =>
        {
            AdaptiveSetup setup = AdaptiveTest.Prepare(fit, settings.Seed, work);
            return _ofForms.Run(
                draws => AdaptiveTest.Run(setup, new DrawPlan(draws, settings.Seed), settings.Alpha, work),
                result => !matters || IsSettled(result)
            );
        });

    public bool IsSettled(CointegrationResult? relation) =>
        relation is null || _ofRelations.IsSettled(relation.PValue, relation.Draws!.Value);

    /// <summary>
    /// A form falls only if the test and its guarded repeat both reject, so the larger p-value decides.
    /// </summary>
    public bool IsSettled(AdaptiveResult? form) =>
        form is null
        || (form.ShortRunOnly && !(form.GuardedPValue > form.Alpha))
        || _ofForms.IsSettled(Math.Max(form.PValue, form.GuardedPValue ?? 0), form.Draws);
}
