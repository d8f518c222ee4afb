using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

public class SecondRuleTests : SteadyRuleTests
{
    protected override int RuleVersion => 2;

    [Fact]
    public void ABreakIsOfferedOnItsOwnEvidence() =>
        Mostly(
            random =>
            {
                var (x, u) = Errors(random);
                return Line((x, [.. u.Select((error, t) => error + (t >= 75 ? 25 : 0))]));
            },
            result => Offers(result, "-BreakAt 76")
        );

    [Fact]
    public void ClearCasesTakeFewDrawsAndCloseOnesMany()
    {
        var schedule = new DrawSchedule(null, 0.05) { Stages = Rule.Of(2).RelationStages };
        int DrawsFor(double p) => schedule.Run(draws => draws, draws => schedule.IsSettled(p, draws));
        Assert.Equal([199, 199, 999, 4999], [DrawsFor(0.005), DrawsFor(0.5), DrawsFor(0.02), DrawsFor(0.052)]);
        Assert.False(schedule.IsSettled(0.052, 4999));
        Assert.Equal(99, new DrawSchedule(99, 0.05).Run(draws => draws, _ => false));
    }
}
