using CointegrationPS.Studies;

namespace CointegrationPS.Tests.TimeSeries;

public class ScenarioTests
{
    /// <summary>The truth is the process itself, run on along the path. The standard error is 0.013.</summary>
    [Theory, Trait("Kind", Slow), InlineData(1), InlineData(4)]
    public void IntervalsCoverAFarScenarioInAShortSeries(int horizon)
    {
        bool Covers(int series) => UseStudy.ScenarioIsCovered(Stream(series), series, 0.5, horizon, draws: 99);

        var coverage = ParallelEnumerable.Range(0, 300).Count(Covers) / 300.0;
        Report($"Coverage {coverage}");
        Assert.InRange(coverage, 0.9, 0.99);
    }
}
