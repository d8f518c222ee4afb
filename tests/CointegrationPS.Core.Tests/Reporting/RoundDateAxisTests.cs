using CointegrationPS.Data;
using CointegrationPS.Reporting.Plots;
using OxyPlot;

namespace CointegrationPS.Core.Tests.Reporting;

public class RoundDateAxisTests
{
    [Theory]
    [InlineData(24, 500, "2020-04 2020-07 2020-10 2021-01 2021-04 2021-07")]
    [InlineData(24, 22, "2020-03-23 2020-03-30 2020-04-06")]
    [InlineData(1, 26, "03-17 18:00 03-18 00:00 03-18 06:00 03-18 12:00")]
    public void TicksFallOnRoundTimes(int hours, int points, string expected)
    {
        var start = new DateTime(2020, 3, 17, 13, 7, 0, DateTimeKind.Unspecified);
        var times = Enumerable.Range(0, points).Select(t => TimePoint.FromDate(start.AddHours(hours * t))).ToArray();
        var values = Enumerable.Range(0, points).Select(t => Math.Sin(t)).ToArray();
        var chart = TimeCharts.Residuals(new Sample(values, values, null, times), "", values);
        SvgExporter.ExportToString(chart.Model, 800, 400, false);
        chart.X.GetTickValues(out var labels, out _, out _);
        Assert.Equal(expected, string.Join(' ', labels.Select(chart.X.FormatValue)));
    }
}
