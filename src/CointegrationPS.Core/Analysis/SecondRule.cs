using CointegrationPS.Analysis.Steady;
using CointegrationPS.Cointegration;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Analysis;

/// <summary>The rule of version 1.1.0. Its outcomes, p-values and estimates must never change.</summary>
internal sealed class SecondRule : SteadyRule
{
    public override bool Defers => false;

    public override double TrendShare => RoleOfX.ReleasedTrendShare;

    public override double[] RelationStages => [1, 5, 25];

    public override double[] FormStages => RelationStages;

    public override IPreparedTest TestOfRelation(ModelFit fit, Work work) =>
        new ErrorCorrectionTest.Prepared(fit, work);

    protected override HalfLives HalfLivesOf(ModelFit fit, long seed, double alpha, Work work) =>
        HalfLives.OfShock(fit, seed, alpha, work);
}
