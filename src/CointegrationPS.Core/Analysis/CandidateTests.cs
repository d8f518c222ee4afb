using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;

namespace CointegrationPS.Analysis;

/// <summary>The two tests and the estimate of each candidate, with as many draws as their decisions need.</summary>
internal sealed class CandidateTests(AnalysisSettings settings, Omissions omissions)
{
    /// <summary>A true form is seldom close, so its costly draws may stop early.</summary>
    private readonly DrawSchedule _ofForms = settings.Schedule with { Stages = [0.25, 0.5, 1, 2, 4, 8] };

    /// <summary>Simplest first.</summary>
    public ModelAnalysis[] Run(Sample sample, Work work)
    {
        ModelFit[] fits =
        [
            .. settings.Candidates.Select(curve => ModelFit.ForTesting(sample, new(curve, settings.Terms), work)),
        ];
        (RelationEvidence Evidence, Scores? Scores)[] relations = new RelationInquiry(
            settings.Schedule,
            settings.Seed,
            work.Part("", 0, 0.4)
        ).Of(fits);
        double?[] ofNextPower = work.Map(fits, (fit, serial) =>
            fit.IsSpline ? (double?)null : new LongRunCheck(fit, serial).NextPowerPValue()
        );
        ModelAnalysis[] alone =
        [
            .. fits.Select(
                (fit, place) =>
                    new ModelAnalysis(fit, relations[place].Evidence, settings)
                    {
                        Relation = relations[place].Scores is Scores scores
                            ? CointegrationResult.Of(fit, relations[place].Evidence, scores)
                            : null,
                        LongRunPValue = ofNextPower[place],
                    }
            ),
        ];
        ModelAnalysis[] all = work.Map(alone, (model, serial) =>
            Estimated(model with { Evidence = Ruling.Shared(model, alone) }, serial)
        );

        // Once a form stands, nothing turns on the wider ones.
        bool isOpen = all.Any(model => model.Evidence.IsShown);
        for (int place = 0; place < all.Length && !all[place].Tested.IsSpline; place++)
        {
            bool matters = isOpen && !all[place].IsPlainlyBent;
            AdaptiveResult? form = Form(all[place].Tested, matters, work.Part("", 0.4, 1, place, all.Length));
            all[place] = all[place] with { Form = form, IsFormClose = matters && !IsSettled(form) };
            isOpen &= all[place] is not { Survives: true, Evidence: { IsShown: true, NeedsX: true } };
        }

        return all;
    }

    public static ModelAnalysis Estimated(ModelAnalysis model, Work work) =>
        model with
        {
            Fit = PlainFit.Of(model.Tested, model.Evidence, model.Settings.Alpha, null, work),
        };

    /// <summary>A test on which nothing turns gets only the first draws.</summary>
    private AdaptiveResult? Form(ModelFit fit, bool matters, Work work) =>
        omissions.Try($"The adaptive test of {fit.Model.Name}", () =>
        {
            AdaptiveSetup setup = AdaptiveTest.Prepare(fit, settings.Seed, work);
            return _ofForms.Run(
                draws => AdaptiveTest.Run(setup, new DrawPlan(draws, settings.Seed), settings.Alpha, work),
                result => !matters || IsSettled(result)
            );
        });

    /// <summary>More draws cannot bring down a form that the slow movements uphold.</summary>
    private bool IsSettled(AdaptiveResult? form) =>
        form?.DrawnPValue is not double drawn
        || (drawn <= form.Alpha && !form.Reject)
        || _ofForms.IsSettled(drawn, form.Draws);
}
