using System.Text.RegularExpressions;
using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting;
using CointegrationPS.Studies;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

public partial class VerdictTests
{
    /// <summary>One of the two short regimes shows no relation in 0.15 of 400 series, so 20 would be too few.</summary>
    [Fact, Trait("Kind", Slow)]
    public void AShiftIsToldWithItsDateAndIsNeverSupported() =>
        Mostly(
            Shifted,
            result =>
                result
                    is { Outcome: "Rejected", Changed: true, SupportedModel: null, HalfLife: null, Approximation: null }
                && result.Regimes is [{ N: 75, RelationShown: true }, { Change: ChangeKind.Level, RelationShown: true }]
                && result.Reason.StartsWith(
                    "Cointegrated, but the relation changed about row 76.",
                    StringComparison.Ordinal
                ),
            series: 80
        );

    [Fact]
    public void FewDrawsDoNotHideAShift() =>
        Assert.True(new SeriesAnalysis(Shifted(Stream(1)), new([new()], new(), null, 19, 1, 0.05), One).Run().Changed);

    [Fact]
    public void ManyShiftsAreNoEnd() =>
        Mostly(
            random =>
            {
                double[] levels = [0, 12, 2, 16, 5];
                var (x, u) = Pair(random, 400, 0, 0.5, _ => 0.5);
                return Line((x, [.. u.Select((error, t) => error + levels[t / 80])]));
            },
            result => result.Regimes.All(regime => regime.Change != ChangeKind.Ended)
        );

    [Fact]
    public void AWalkBeneathQuickNoiseIsToldFromTheNoiseAlone()
    {
        Mostly(random => RelationStudy.Worlds["a walk beneath noise"](random, 600), result => !result.RelationShown);
        Mostly(random => Line((Walk(random, 600), Noise(random, 600))), result => result.Outcome == "Supported");
    }

    [Theory, InlineData("a sudden slowdown"), InlineData("a gradual slowdown")]
    public void SeriesThatSlowDownTogetherShowNoRelation(string world) =>
        Mostly(random => RelationStudy.Worlds[world](random, 500), result => !result.RelationShown && !result.Changed);

    /// <summary>With 199 draws no p-value is below 0.005, which Holm's adjustment of 12 series takes to 0.06.</summary>
    [Fact]
    public void HolmKeepsClearRelations()
    {
        AnalysisResult[] results =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(r =>
                    Verdicts.Reach(Line(Pair(Stream(r), N, 0, 0.75, _ => 0.5)), Verdicts.Settings([new()], 1))
                ),
        ];
        var byMany = MultipleTesting.Holm([
            .. results.Select(result =>
                new RelationInquiry(new(3999, 0.05), 1, One).Of(result.Models[0].Tested).PValue.Value
            ),
        ]);
        Assert.InRange(
            AcrossGroups.Adjust(results, One).Count(result => result.AdjustedRelationPValue <= 0.05),
            0.9 * byMany.Count(p => p <= 0.05),
            12
        );
    }

    [Fact]
    public void AnEndIsTold() =>
        Mostly(
            random =>
            {
                var (x, u) = Pair(random, 400, 0, 0.5, _ => 0.5);
                var walk = Walk(random, 200);
                return Line((x, [.. u.Select((error, t) => error + (t < 200 ? 0 : 40 * walk[t - 200]))]));
            },
            result =>
                result.Changed && Regex.IsMatch(result.Reason, @"^Cointegrated until row (19|20)\d, and not since\.")
        );

    [Fact]
    public void AShiftInAYThatIgnoresXIsNoRelation() =>
        Mostly(
            random => new(Walk(random, N), [.. Noise(random, N).Select((noise, t) => noise + (t < 75 ? 0 : 8))]),
            result => result is { Changed: false, Regimes.Count: 0, SupportedModel: null }
        );

    /// <summary>Where x rises steadily, a change of slope halfway is nearly a parabola.</summary>
    [Fact]
    public void ATurnIsNotSupportedAsACurve()
    {
        var verdicts = ParallelEnumerable
            .Range(0, 30)
            .Select(r =>
            {
                var (x, u) = (Walk(Stream(r), N, 0.6), Filtered(Noise(Stream(-r - 1), N), 0.5));
                Sample turned = new(
                    x,
                    [.. x.Select((level, t) => level + (2 * u[t]) + (t < 75 ? 0 : 0.6 * (level - x[75])))]
                );
                return Verdicts.Reach(turned, Verdicts.Settings([new(), new(ModelKind.Quadratic)], 1)).Finding;
            })
            .ToList();
        Assert.InRange(verdicts.Count(finding => finding.Kind == OutcomeKind.Supported), 0, 6);
        Assert.Contains(verdicts, finding =>
            finding.Kind == OutcomeKind.Inconclusive
            && $"{finding.Headline}".Contains("cannot tell a curve from a change")
        );
    }

    [Fact]
    public void TwoMereTrendsGetTheEvidenceWithAndWithoutATrend() =>
        Mostly(
            random => new(Trending(random), Trending(random)),
            result =>
                Regex.IsMatch(
                    result.Reason,
                    @"relation gives p = .* With a trend in the model .* the slope is .* interval -"
                )
        );

    [Fact]
    public void AYThatFollowsATrendIsPointedToOne() =>
        Mostly(random => new(Walk(random, N), Trending(random)), result => Offers(result, "-Trend Linear"));

    [Fact]
    public void WithoutARelationTheShortRunSlopeIsGiven() =>
        Mostly(
            random =>
            {
                var x = Walk(random, N);
                return new(x, [.. x.Zip(Walk(random, N), (level, walk) => (0.7 * level) + walk)]);
            },
            result =>
                result is { RelationShown: false, ShortRun: { Lower: > 0.3 and < 0.7, Upper: > 0.7 and < 1.1 } }
                && ResultText.Whole(result, "", false).Contains("In the short run")
        );

    [Fact]
    public void ClearCasesTakeFewDrawsAndCloseOnesMany()
    {
        var schedule = new DrawSchedule(null, 0.05);
        int DrawsFor(double p) => schedule.Run(draws => draws, draws => schedule.IsSettled(p, draws));
        Assert.Equal([199, 199, 3199], [DrawsFor(0.005), DrawsFor(0.5), DrawsFor(0.052)]);
        Assert.False(schedule.IsSettled(0.052, 3199));
        Assert.Equal(99, new DrawSchedule(99, 0.05).Run(draws => draws, _ => false));
    }

    [Fact]
    public void ATestThatGoesOnMakesOnlyTheFurtherDraws()
    {
        var (kept, made) = (new KeptDraws(), 0);
        double[] Draw(RandomStream random) => [random.NextBits(), ++made];
        kept.Upto(new(50, 7), () => Draw, One);
        var continued = kept.Upto(new(120, 7), () => Draw, One);
        Assert.Equal(120, made);
        Assert.Equal(
            Resampling.Draw<double[]>(new(120, 7), () => Draw, One).Select(draw => draw[0]),
            continued.Select(draw => draw[0])
        );
    }

    private static Sample Shifted(RandomStream random)
    {
        var (x, u) = Errors(random);
        return Line((x, [.. u.Select((error, t) => error + (t >= 75 ? 25 : 0))]));
    }
}
