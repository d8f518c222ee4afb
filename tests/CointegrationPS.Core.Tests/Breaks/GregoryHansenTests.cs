using CointegrationPS.Cointegration;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.Breaks;

public class GregoryHansenTests
{
    /// <summary>Against urca's ur.df in a loop over the dates; peers-changes.json has the call.</summary>
    [Theory]
    [InlineData("aaa-baa", "aaa", "baa", false)]
    [InlineData("consumption-hamilton", "income", "consumption", true)]
    [InlineData("yields-hansen-seo", "r12", "r120", false)]
    [InlineData("us-rates", "FEDFUNDS", "TB3MS", false)]
    [InlineData("money-lucas-curve", "rate", "log_m_over_y", false)]
    [InlineData("air-passengers-rice", "rice", "passengers", false)]
    public void MatchesUrca(string name, string x, string y, bool logs)
    {
        var fit = Fit(
            Load(
                Shared($"cases/{name}.csv"),
                new()
                {
                    XColumns = [x],
                    YColumns = [y],
                    LogX = logs,
                    LogY = logs,
                }
            )[0]
        );
        var expected = Json("peers-changes.json").GetProperty($"breaks/gregoryHansenAdf/{name}").GetProperty("result");
        foreach (var (key, kind) in new[] { ("level", BreakKind.Level), ("regime", BreakKind.Slope) })
        {
            var test = new GregoryHansenTest().Run(fit, new(0.05, 19, 1) { Lag = 1, BreakIn = kind }, One);
            Close(expected.GetProperty(key).GetProperty("statistic").GetDouble(), test.Statistic, 0, 1e-6);
            Assert.Equal(
                expected.GetProperty(key).GetProperty("firstNewTime").GetString(),
                $"{fit.Sample.TimeAt(test.BreakRow.Value)}"
            );
            Assert.Equal(test.Reject, test.Statistic < test.CriticalValue);
        }
    }

    [Theory]
    [InlineData(0, 1, false, BreakKind.Level)]
    [InlineData(3, 1, true, BreakKind.Slope)]
    [InlineData(10, 2, true, BreakKind.Slope)]
    public void IsTheLeastRatioOfOneFitForEachDate(int lag, int degree, bool hasTerms, BreakKind kind)
    {
        var sample = Designs.Line(Designs.Pair(Stream(lag), 60, 0.3, 0.7, _ => 0.5));
        TermChoice terms = hasTerms
            ? new()
            {
                Trend = true,
                Seasonal = true,
                Period = 4,
            }
            : new();
        double RatioAt(int row)
        {
            var residuals = Fit(sample, terms with { Breaks = [Row(row + 1)], BreakIn = kind }, degree).Residuals;
            return DickeyFuller.TRatio(residuals, Trend.None, sample.Positions, lag, One).Statistic;
        }

        var test = new GregoryHansenTest().Run(
            Fit(sample, terms, degree),
            new(0.05, 1) { Lag = lag, BreakIn = kind },
            One
        );
        Close(Enumerable.Range(9, 43).Min(RatioAt), test.Statistic, 1e-8);
    }

    /// <summary>Their table rejects about a quarter of these. The bound is three standard errors above 0.05.</summary>
    [Fact, Trait("Kind", Slow)]
    public void HoldsItsLevelWhenTheVarianceFalls()
    {
        bool Rejects(int number) =>
            new GregoryHansenTest().Run(Fit(RelationStudy.Calming(Stream(number))), new(0.05, 39, number), One).Reject;
        Assert.InRange(ParallelEnumerable.Range(0, 300).Count(Rejects) / 300.0, 0.012, 0.088);
    }
}
