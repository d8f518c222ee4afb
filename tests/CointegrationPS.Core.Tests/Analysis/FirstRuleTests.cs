using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Import.Series;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;

namespace CointegrationPS.Tests.Analysis;

/// <summary>
/// The truth is known from how each series is made. Of 20 series, at least 15 must get the right outcome.
/// </summary>
[Trait("Kind", Slow)]
public class FirstRuleTests
{
    private const int N = 150;

    [Fact]
    public void ATrueLineIsSupportedWithItsSlopeAndHalfLife() =>
        Mostly(Line, result =>
            result is { SupportedModel: "Linear", HalfLife: > 0.8 and < 2.4 }
            && Math.Abs(result.Estimates[1].Estimate - 1) < 0.1
        );

    [Fact]
    public void IndependentWalksAreInconclusiveAndGetNoEstimates() =>
        Mostly(
            random => new(Designs.Walk(random, N), Designs.Walk(random, N)),
            result => result is { Outcome: "Inconclusive", SupportedModel: null, HalfLife: null, Estimates.Count: 0 }
        );

    [Fact]
    public void ACurveIsRejectedAndAHigherDegreeSuggested() =>
        Mostly(
            random => Designs.Line(Pair(random), s => 2 * s * s),
            result => result.Outcome == "Rejected" && Suggests(result, "-Model Linear, Quadratic")
        );

    [Fact]
    public void AYThatDoesNotWander() =>
        NotApplicable(random => new(Designs.Walk(random, N), Designs.Noise(random, N)), "Y is stationary");

    [Fact]
    public void ATrendStationaryX() =>
        NotApplicable(random => new(Trending(random), Trending(random)), "around a trend");

    [Fact]
    public void ATwiceIntegratedX() =>
        Mostly(
            random => Designs.Line((Designs.Filtered(Designs.Walk(random, N), 1), Designs.Noise(random, N))),
            result => result.Outcome == "NotApplicable" && result.Reason.Contains("explosive")
        );

    [Fact]
    public void AnXWithTwoValues() =>
        NotApplicable(
            random => new([.. Enumerable.Range(0, N).Select(t => t < 70 ? 8.28 : 6.83)], Designs.Walk(random, N)),
            "only 2 different values"
        );

    [Fact]
    public void AWildValueIsNamedWithItsImpulse() =>
        Mostly(
            random =>
            {
                var y = Designs.Walk(random, N);
                y[99] = -999;
                return new(Designs.Walk(random, N), y);
            },
            result =>
                result.Outcome == "NotApplicable"
                && result.Reason.Contains("row 100")
                && Suggests(result, "-ImpulseAt 100")
        );

    [Fact]
    public void SeasonsAreNoticedAndTheAdviceWorks()
    {
        static Sample Seasonal(RandomStream random)
        {
            var (x, u) = Pair(random);
            return Designs.Line((x, [.. u.Select((error, t) => error + (t % 4 == 0 ? 10 : 0))]));
        }

        Mostly(Seasonal, result => result.Outcome == "NotApplicable" && Suggests(result, "-Period 4"));
        Mostly(Seasonal, result => result.Outcome == "Supported", new() { Seasonal = true, Period = 4 });
    }

    [Fact]
    public void ABreakThatExplainsAFailureIsSuggested() =>
        Mostly(
            random =>
            {
                var (x, u) = Pair(random);
                return Designs.Line((x, [.. u.Select((error, t) => error + (t >= 75 ? 25 : 0))]));
            },
            result => result.Outcome != "Supported" && Suggests(result, "-BreakAt 76")
        );

    [Fact]
    public void AFrozenFeedIsNamed()
    {
        var sample = Line(Stream(0));
        sample.Y.AsSpan(100).Fill(sample.Y[100]);
        Assert.Contains(sample.Notes, note => note.Contains("50 points in a row") && note.Contains("frozen"));
    }

    [Fact]
    public void CountriesWhoseResidualsWanderGetNoSupportedLine()
    {
        var options = new ReadOptions
        {
            XColumn = "GdpPerHead",
            YColumn = "Co2PerHead",
            LogX = true,
            LogY = true,
        };
        var countries = Load(Shared("real/carbon-panel.csv"), options)
            .Where(sample => sample.Labels.Group is "Spain" or "Denmark" or "United Kingdom");
        Assert.Equal([null, null, null], countries.Select(sample => Analyse(sample, TermChoice.None).SupportedModel));
    }

    private static (double[] X, double[] U) Pair(RandomStream random) => Designs.Pair(random, N, 0, 0.6, _ => 0.5);

    private static Sample Line(RandomStream random) => Designs.Line(Pair(random));

    private static double[] Trending(RandomStream random) =>
        [.. Designs.Noise(random, N).Select((noise, t) => noise + (0.1 * t))];

    private static bool Suggests(AnalysisResult result, string parameters) =>
        result.NextSteps.Any(step => step.Contains(parameters));

    private static void NotApplicable(Func<RandomStream, Sample> draw, string reason) =>
        Mostly(draw, result => result.Outcome == "NotApplicable" && result.Reason.Contains(reason));

    private static void Mostly(
        Func<RandomStream, Sample> draw,
        Func<AnalysisResult, bool> isRight,
        TermChoice? terms = null
    )
    {
        var results = ParallelEnumerable
            .Range(0, 20)
            .Select(r => Analyse(draw(Stream(r)), terms ?? TermChoice.None))
            .ToList();
        var wrong = results.FindAll(result => !isRight(result));
        Assert.True(
            wrong.Count <= 5,
            string.Join('\n', wrong.Select(result => $"{result.Verdict} {result.NextSteps}"))
        );
    }

    private static AnalysisResult Analyse(Sample sample, TermChoice terms) =>
        new SeriesAnalysis(
            sample,
            new([new ModelChoice()], new(), null, 99, 1, 0.05) { Terms = terms, RuleVersion = 1 },
            One
        ).Run();
}
