using System.Text.Json;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>Against peers-systems.json, which names the call of urca or statsmodels behind each entry.</summary>
public class SystemTests
{
    private static readonly DrawPlan Few = new(19, 1);

    private static Sample Danish =>
        Load(
            Path.Combine(Root, "examples/data/statsmodels-danish.csv"),
            new()
            {
                XColumns = ["lry"],
                YColumns = ["lrm"],
                ControlColumns = ["ibo", "ide"],
            }
        )[0];

    [Theory]
    [InlineData("freeConstant", false, false)]
    [InlineData("freeConstantAndSeasons", true, false)]
    [InlineData("trendInRelation", false, true)]
    public void JohansenMatchesUrca(string name, bool seasonal, bool trend)
    {
        var entry = Peer("johansen").GetProperty(name);
        var result = new JohansenTest().Run(
            Fit(Danish, new TermChoice { Seasonal = seasonal, Trend = trend }),
            new(0.05, Few.Draws, Few.Seed) { Lag = 1 },
            One
        );
        void Matches(string key, IEnumerable<double> actual) =>
            Close(Numbers(entry.GetProperty(key)), [.. actual], 1e-6);
        Matches("eigenvalues", result.Ranks.Select(rank => rank.Eigenvalue));
        Matches("traceFromRank0", result.Ranks.Select(rank => rank.Trace));
        Matches("largestFromRank0", result.Ranks.Select(rank => rank.Largest));
        Matches("firstVector", result.Vector);
        Matches("firstLoadings", result.Loadings);
        Assert.Equal(result.Ranks[0].Trace, result.Statistic);
    }

    [Fact]
    public void TheBoundsTestMatchesStatsmodels()
    {
        var entry = Peer("bounds");
        var result = new BoundsTest().Run(Fit(Danish), new(0.05, Few.Draws, Few.Seed) { Lag = 1 }, One);
        Close(
            [
                entry.GetProperty("F").GetDouble(),
                entry.GetProperty("t").GetDouble(),
                .. Numbers(entry.GetProperty("longRun")),
            ],
            [result.Statistic, result.TRatio.Value, .. result.LongRun],
            1e-6
        );
    }

    [Fact]
    public void SpeedsMatchStatsmodels()
    {
        var fit = Fit(Load(Shared("cases/us-rates.csv"), new() { XColumns = ["TB3MS"], YColumns = ["GS1"] })[0]);
        var rows = new ErrorCorrectionRegression(fit, fit.Fitted, 2, One).Speeds(0.05);
        Assert.Equal(["GS1", "TB3MS"], rows.Select(row => row.Series));
        Assert.All(rows, row =>
        {
            var entry = Peer("errorCorrection").GetProperty(row.Series);
            Close(
                [entry.GetProperty("speed").GetDouble(), entry.GetProperty("standardErrorHC0").GetDouble()],
                [row.Speed, row.StandardError],
                1e-6
            );
        });
    }

    [Fact, Trait("Kind", Slow)]
    public void JohansenFindsTheRankThatWasPlanted()
    {
        int? RankOf(int series)
        {
            var random = Stream(series);
            var pair = Designs.ErrorCorrecting(random, 200, 0.3, 0, 0.5);
            return new JohansenTest()
                .Run(
                    Fit(new Sample(pair.X, pair.Y) { Controls = [new("z", Designs.Walk(random, 200))] }),
                    new(0.05, 99, 1),
                    One
                )
                .Rank;
        }

        Assert.InRange(ParallelEnumerable.Range(0, 40).Count(series => RankOf(series) == 1), 33, 40);
    }

    [Fact]
    public void ModelsThatTheyDoNotCoverAreRefused()
    {
        Refuses(
            "ConflictingParameters",
            () => new JohansenTest().Run(Fit(Danish, 2), new(0.05, Few.Draws, Few.Seed), One),
            "a curve",
            "Combined"
        );
        Refuses(
            "InvalidLag",
            () => new BoundsTest().Run(Fit(Danish), new(0.05, Few.Draws, Few.Seed) { Lag = 20 }, One),
            "55 points"
        );
    }

    private static JsonElement Peer(string name) => Json("peers-systems.json").GetProperty(name);
}
