namespace CointegrationPS.Reporting.Plots;

/// <summary>Named estimates, one above another, each with its interval.</summary>
internal static class IntervalChart
{
    private const int RowsThatFit = 14;
    private const int RowHeight = 16;

    public static Chart Of(
        string title,
        string axis,
        (string Name, double Estimate, double Lower, double Upper)[] rows,
        (string Name, double Value)? mark = null
    )
    {
        Chart chart = new(title, axis, "") { ExtraSize = (0, RowHeight * Math.Max(0, rows.Length - RowsThatFit)) };
        chart.ListDown([.. rows.Select(row => Chart.Label(row.Name, 22))]);
        chart.Rule(null, (0, -0.7), (0, rows.Length));
        if (mark is (string name, double value))
        {
            chart.Rule(name, (value, -0.7), (value, rows.Length), strong: true);
        }

        foreach ((int place, (_, _, double lower, double upper)) in rows.Index())
        {
            chart.Line(null, [(lower, place), (upper, place)], 0, 1.5);
        }

        chart.Dots(null, rows.Select((row, place) => (row.Estimate, (double)place)), Chart.Colour(0), 4);
        return chart;
    }
}
