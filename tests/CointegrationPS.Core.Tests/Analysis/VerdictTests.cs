using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting;
using CointegrationPS.Studies;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

/// <summary>
/// The truth is known from how each series is made. Of 20 series, at least 15 must get the right answer.
/// </summary>
[Trait("Kind", Slow)]
public partial class VerdictTests
{
    private const int N = 150;

    [Fact]
    public void ATrueLineIsSupportedWithIntervalsForItsSlopeAndHalfLife() =>
        Mostly(Related, result =>
            result is { SupportedModel: "Linear", RelationShown: true }
            && result is { HalfLifeLower: < 1.42, HalfLifeUpper: > 1.41, Approximation: null }
            && result.Estimates[1] is { Lower: < 1, Upper: > 1 }
        );

    [Fact]
    public void UnrelatedWalksGetNoVerdictOnTheFormAndNoAdviceToSearch() =>
        Mostly(
            random => new(Walk(random, N), Walk(random, N)),
            result =>
                result is { Outcome: "Inconclusive", RelationShown: false }
                && result is { HalfLife: null, HalfLifeLower: > 1, HalfLifeUpper: null, NextSteps.Count: 0 }
                && !ResultText.Whole(result, "", false).Contains("not rejected")
        );

    /// <summary>
    /// The planted wave has a root mean square of 3 / sqrt(2), of which a broken line finds the most.
    /// </summary>
    [Fact]
    public void ARelationOfAnotherFormIsSaidToBeOneAndItsMisfitIsMeasured() =>
        Mostly(
            random => Line(Errors(random), s => 3 * Math.Sin(5 * s)),
            result =>
                result is { Outcome: "Rejected", RelationShown: true }
                && result is { Misfit: > 1.4 and < 2.6, Approximation.Model: "Spline", Estimates.Count: 0 }
                && result.Reason.StartsWith("Y is cointegrated with X", StringComparison.Ordinal)
        );

    [Fact]
    public void AHigherDegreeIsOfferedBesideTheEarlierCandidates() =>
        Mostly(
            random => Line(Errors(random), s => 4 * s * s),
            result => result.SupportedModel is null && Offers(result, "-Model Linear, Quadratic  #")
        );

    [Fact]
    public void AnXThatIsNoPartOfTheRelationIsNamed() =>
        Mostly(
            random =>
            {
                var z = Walk(random, N);
                return new(Walk(random, N), [.. z.Zip(Noise(random, N), (level, u) => (2 * level) + u)])
                {
                    Controls = [new("z", z)],
                };
            },
            result =>
                result is { Outcome: "Inconclusive", RelationShown: true }
                && result.Reason.Contains("'X' is not shown to take part")
        );

    [Fact]
    public void ATrendingXThatReallyMovesYIsSupported() =>
        Mostly(
            random => Line((Trending(random), Array.ConvertAll(Noise(random, N), u => 0.5 * u))),
            result => result.Outcome == "Supported"
        );

    [Fact]
    public void ATwiceIntegratedXIsNoObstacle() =>
        Mostly(
            random => Line((Filtered(Walk(random, N), 1), Noise(random, N))),
            result => result.Outcome == "Supported"
        );

    [Fact]
    public void TwoMereTrends() => NotApplicable(random => new(Trending(random), Trending(random)), "two mere trends");

    [Fact]
    public void AYThatDoesNotWander() =>
        NotApplicable(random => new(Walk(random, N), Noise(random, N)), "Y looks stationary");

    [Fact]
    public void ReturnsInPlaceOfPrices() =>
        NotApplicable(random => Line((Noise(random, N), Noise(random, N))), "X looks stationary");

    [Fact]
    public void ATimeIndex() =>
        NotApplicable(random => new([.. Enumerable.Range(0, N).Select(t => (double)t)], Walk(random, N)), "exact rule");

    [Fact]
    public void AMissingValueMark() => NotApplicable(random => WithSpike(random, -999), "row 100");

    [Fact]
    public void ASpikeDoesNotMakeARelation() =>
        Mostly(random => WithSpike(random, 16), result => !result.RelationShown && Offers(result, "-ImpulseAt 100"));

    [Fact]
    public void WhatIsNotBorderlineDoesNotTurnOnTheSeed()
    {
        Finding Under(int series, int seed) =>
            Verdicts.Reach(ErrorCorrecting(Stream(series), 80, 0.2, 0, 0.5), Verdicts.Settings([new()], seed)).Finding;
        var pairs = ParallelEnumerable
            .Range(0, 40)
            .Select(series => (First: Under(series, 1), Second: Under(series, 2)))
            .ToList();
        Assert.Contains(pairs, pair => pair.First.Kind == OutcomeKind.Supported);
        Assert.Contains(pairs, pair => pair.First.Kind == OutcomeKind.Inconclusive);
        Assert.All(pairs.Where(pair => pair.First.Kind != pair.Second.Kind), pair =>
            Assert.True(pair.First.Borderline)
        );
    }

    /// <summary>Here the guarded repeat of the test of form is the close one.</summary>
    [Fact]
    public void TheBillRateGetsOneOutcomeUnderEverySeed()
    {
        var rates = Load(
            Path.Combine(Root, "examples/data/us-rates.csv"),
            new() { XColumns = ["FEDFUNDS"], YColumns = ["TB3MS"] }
        )[0];
        var findings = ParallelEnumerable
            .Range(1, 4)
            .Select(seed => Verdicts.Reach(rates, Verdicts.Settings([new()], seed)).Finding);
        Assert.Single(findings.Select(finding => finding.Kind).Distinct());
    }

    private static (double[] X, double[] U) Errors(RandomStream random) => Pair(random, N, 0, 0.6, _ => 0.5);

    private static Sample Related(RandomStream random) => Line(Errors(random));

    private static double[] Trending(RandomStream random) =>
        [.. Noise(random, N).Select((noise, t) => noise + (0.1 * t))];

    private static Sample WithSpike(RandomStream random, double size)
    {
        var y = Walk(random, N);
        y[99] += size;
        return new(Walk(random, N), y);
    }

    private static bool Offers(AnalysisResult result, string parameters) =>
        result.NextSteps.Any(step => step.StartsWith(parameters, StringComparison.Ordinal));

    private static void NotApplicable(Func<RandomStream, Sample> draw, string reason) =>
        Mostly(draw, result =>
            result is { Outcome: "NotApplicable", RelationShown: false, NextSteps.Count: > 0 }
            && result.Reason.Contains(reason)
        );

    private static void Mostly(Func<RandomStream, Sample> draw, Func<AnalysisResult, bool> isRight, int series = 20)
    {
        var wrong = ParallelEnumerable
            .Range(0, series)
            .Select(r =>
                new SeriesAnalysis(draw(Stream(r)), new([new ModelChoice()], new(), null, 99, 1, 0.05), One).Run()
            )
            .Where(result => !isRight(result))
            .ToList();
        Assert.True(
            wrong.Count <= series / 4,
            string.Join('\n', wrong.Select(result => $"{result.Verdict} {result.NextSteps}"))
        );
    }
}
