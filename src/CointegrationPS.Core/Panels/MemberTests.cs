using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;

namespace CointegrationPS.Panels;

/// <summary>One series of a panel: its fit under each candidate, and the scores of its two tests.</summary>
internal sealed class MemberTests
{
    private readonly DrawPlan _plan;
    private readonly AdaptiveSetup[] _setups;

    public MemberTests(ModelFit[] fits, DrawPlan plan, Work work)
    {
        (Fits, _plan) = (fits, plan);
        _setups = [.. fits.Where(fit => !fit.IsSpline).Select(fit => AdaptiveTest.Prepare(fit, plan.Seed, work))];
        Relations = Array.ConvertAll(fits, fit => new CombinedTest(fit).Draw(plan, work));
        Forms = Array.ConvertAll(_setups, setup => setup.Test(guarded: false, plan, work).Scores);
    }

    public ModelFit[] Fits { get; }

    public Scores[] Relations { get; }

    /// <summary>Of all candidates but a spline, which comes last.</summary>
    public Scores[] Forms { get; }

    public Sample Sample => Fits[0].Sample;

    /// <summary>What the series gets when it is analysed alone, so its draws do not share the panel's signs.</summary>
    public RelationEvidence Alone(int candidate, DrawSchedule schedule, Work work)
    {
        Sample alone = Sample.On(null);
        ModelFit[] fits = Array.ConvertAll(Fits, fit => new ModelFit(alone, fit.Model, fit.Fitted));
        return new RelationInquiry(schedule, _plan.Seed, work).Of(fits)[candidate].Evidence;
    }

    /// <summary>With a short-run response that may change with the level of x.</summary>
    public Scores GuardedForm(int candidate, Work work) =>
        CointegrationException.IfDataAllow(() => _setups[candidate].Test(guarded: true, _plan, work).Scores)
        ?? Forms[candidate];
}
