using CointegrationPS.Data;
using CointegrationPS.Panels;
using CointegrationPS.Panels.CommonFactors;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;

namespace CointegrationPS.Tests.Analysis;

public class CommonFactorTests
{
    /// <summary>Against cipstest of R's plm, on the deviations from its pcce.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void TheHousePricesHaveTheStatisticOfPlm(int lag)
    {
        var expected = Json("peers-changes.json").GetProperty("panel/commonFactorTest").GetProperty("result");
        var states = Load(
            Shared("panels/us-house-prices.csv"),
            new()
            {
                XColumns = ["Income"],
                YColumns = ["Price"],
                GroupColumns = ["State"],
                LogX = true,
                LogY = true,
            }
        );
        var test = Run(states, new(Lag: lag));
        Close(expected.GetProperty($"cips_lag{lag}_truncated").GetDouble(), test.Statistic, 1e-9);
    }

    /// <summary>The bounds are 0.05 plus, and 0.85 less, three standard errors of 60 panels.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(1, 1, 0.5, 0, 0.134)]
    [InlineData(0.7, 0, 0, 0, 0.134)]
    [InlineData(0.7, 1, 0, 0.71, 1)]
    public void ARelationIsShownOnlyWhereThereIsOne(
        double root,
        double slope,
        double momentum,
        double least,
        double most
    ) =>
        Assert.InRange(
            ParallelEnumerable
                .Range(0, 60)
                .Average(r =>
                    FactorStudy.Measure(FactorStudy.Simulated(Stream(r), 20, 30, root, slope, momentum), r)[0]
                ),
            least,
            most
        );

    /// <summary>
    /// Each series' own seasons, break and trend are given, so adding any such pattern to y changes nothing.
    /// </summary>
    [Fact]
    public void TermsAndUnitsDoNotMoveTheStatisticAndSeriesMayEndEarly()
    {
        var random = Stream(1);
        var series = FactorStudy.Simulated(random, 8, 70, 0.7);
        TermChoice terms = new()
        {
            Trend = true,
            Seasonal = true,
            Period = 4,
            Breaks = [Row(31)],
        };
        Sample Changed(Sample member, int i) =>
            new(
                Array.ConvertAll(member.X, x => 1e4 + (100 * x)),
                [.. member.Y.Select((y, t) => y + (i * ((0.3 * t) + (t % 4) + (t >= 30 ? 5 : 0))))]
            );
        var plain = Run(series, new(Lag: 1), terms, 2);
        var changed = Run([.. series.Select(Changed)], new(Lag: 1), terms, 2);
        Close(plain.Statistic, changed.Statistic, 1e-6);
        Close(plain.Slope, 100 * changed.Slope, 1e-6);

        var unbalanced = Run([.. series.Select((member, i) => member.Slice(..^(3 * i)))], new(Lag: 1), terms, 2);
        Assert.InRange(1, unbalanced.SlopeLower, unbalanced.SlopeUpper);
    }

    /// <summary>Each true slope is 1. The bound is the promised 0.85 less two standard errors of 20 panels.</summary>
    [Theory, InlineData(0), InlineData(0.6)]
    public void TheThreeSlopesCoverWhereXIsEndogenous(double common)
    {
        var panels = ParallelEnumerable
            .Range(0, 20)
            .Select(r => FactorStudy.Coverage(ManyStudy.Simulated(Stream(r), 20, 40, common, 0.6, 0.7), r))
            .ToList();
        Assert.All([0, 1, 2], slope => Assert.InRange(panels.Average(covers => covers[slope]), 0.69, 1));
        Assert.All([3, 4, 5], slope => Assert.InRange(panels.Average(widths => widths[slope]), 0, 1.5));
    }

    [Fact]
    public void ResidualsThatReturnWithoutXDoNotReject()
    {
        var test = Run(FactorStudy.Simulated(Stream(1), 20, 40, 0.3, slope: 0), new());
        Assert.InRange(test.ResidualPValue.Value, 0, 0.05);
        Assert.False(test.Reject);
        Assert.Null(test.CriticalValue);
    }

    [Fact]
    public void WhatItCannotTestIsNamed()
    {
        var series = FactorStudy.Simulated(Stream(1), 6, 30, 0.7);
        Sample Later(Sample member, int i) =>
            new(member.X, member.Y, member.Labels, [.. member.X.Select((_, t) => Row((40 * i) + t))]);
        Refuses("TooFewPoints", () => Run([.. series.Select(Later)], new()), "share their dates");
        Refuses("TooFewPoints", () => Run(series[..3], new()), "needs 4 series");
        Refuses("TooFewPoints", () => Run(series, new(CommonFactors: 3)), "at most 2 factors");
        Refuses("TooFewPoints", () => Run(series, new(Lag: 24)), "24 lags");
        Refuses(
            "TooFewPoints",
            () => Run(Array.ConvertAll(series, member => new Sample(series[0].X, member.Y)), new()),
            "All series share"
        );
    }

    private static CommonFactorResult Run(
        Sample[] series,
        FactorSettings settings,
        TermChoice terms = null,
        int degree = 1
    )
    {
        Panel panel = new(series);
        return CommonFactorTest.Run(
            panel,
            [
                new(
                    panel,
                    Array.ConvertAll(panel.Members, member => Fit(member, terms ?? TermChoice.None, degree)),
                    0.05,
                    One
                ),
            ],
            settings,
            new(99, 1),
            0.05,
            One
        );
    }
}
