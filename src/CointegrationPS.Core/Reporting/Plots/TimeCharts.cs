using CointegrationPS.Breaks;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Monitoring;
using CointegrationPS.Numerics;

namespace CointegrationPS.Reporting.Plots;

/// <summary>Charts with time across.</summary>
internal sealed class TimeCharts
{
    private readonly Sample _sample;
    private readonly Chart _chart;
    private readonly bool _inDays;

    private TimeCharts(Sample sample, string title, string yTitle)
    {
        (TimePoint first, TimePoint last) = (sample.TimeAt(0), sample.TimeAt(sample.Length - 1));
        double years = last.Coordinate - first.Coordinate;
        _sample = sample;

        // A short run of dates is drawn in days from its start, and anything else in years or its own numbers.
        _inDays =
            first.Unit is TimeUnit.Date or TimeUnit.Month or TimeUnit.Quarter
            && years < 6
            && first.Coordinate is >= 1 and < 9990;
        _chart = new Chart(
            InGroup(sample.Labels.Group, title),
            first.Unit == TimeUnit.Row ? "Observation" : "Time",
            yTitle,
            _inDays ? new RoundDateAxis(StartOf(first)) : null
        );
        if (!_inDays && (first.Unit != TimeUnit.Number || years >= sample.Length - 1))
        {
            _chart.X.MinimumMajorStep = 1;
        }
    }

    public static Chart Residuals(Sample sample, string model, IReadOnlyList<double> residuals) =>
        OfResiduals(sample, model, residuals)._chart;

    /// <summary>
    /// Each series in its own standard deviations from its own mean, so that any units can share the picture.
    /// </summary>
    public static Chart Series(Sample sample)
    {
        Control[] columns = [.. sample.Columns().Where(column => column.Values.Length > 0).Take(Chart.MostSeries)];
        bool alone = columns.Length == 1;
        TimeCharts plot = new(sample, "The data", alone ? columns[0].Name : "Standard deviations from the mean");
        foreach ((int index, Control column) in columns.Index())
        {
            double spread = Vectors.StandardDeviation(column.Values) is > 0 and double positive ? positive : 1;
            plot.Line(
                alone ? null : column.Name,
                alone ? column.Values : [.. Vectors.Centred(column.Values).Select(value => value / spread)],
                index
            );
        }

        return plot._chart;
    }

    public static Chart Spread(Sample sample, double[] deviations, double standardDeviation)
    {
        TimeCharts plot = new(sample, "spread", $"{sample.Labels.YName} less the line");
        (double first, double last) = (plot.Position(sample.Times[0]), plot.Position(sample.Times[^1]));
        foreach (int width in (int[])[2, 1])
        {
            double edge = width * standardDeviation;
            plot._chart.Band(
                ShowCount(width, "standard deviation"),
                [(first, -edge, edge), (last, -edge, edge)],
                (byte)(75 - (25 * width))
            );
        }

        plot.Across(null, 0);
        plot.Line(null, deviations, 0);
        plot._chart.Highlight($"Latest: z = {Show(deviations[^1] / standardDeviation, 2)}", last, deviations[^1]);
        return plot._chart;
    }

    public static Chart Detector(MonitorResult result)
    {
        Sample watched = result.Sample.Slice((result.HistoryLength - 1)..(result.HistoryLength + result.Path.Length));
        TimeCharts plot = new(watched, $"Detector: {result.Status}", "Departure from the relation");
        plot._chart.Y.Minimum = 0;
        plot.Line("Detector", [0, .. result.Path], 0);
        plot.Across($"Threshold for {ShowPercent(result.Alpha)} false alarms", result.Threshold);
        if (result.Alarm is TimePoint alarm)
        {
            plot.Mark($"Alarm at {alarm}", alarm, [0, .. result.Path], strong: true);
        }

        return plot._chart;
    }

    public static Chart Deviations(MonitorResult result)
    {
        TimeCharts plot = OfResiduals(result.Sample, result.Model, result.Residuals);
        plot.Mark(
            "End of the history",
            result.Sample.TimeAt(result.HistoryLength - 1),
            result.Residuals,
            strong: false
        );
        if (result.Alarm is TimePoint alarm)
        {
            plot.Mark($"Alarm at {alarm}", alarm, result.Residuals, strong: true);
        }

        return plot._chart;
    }

    /// <summary>The residuals of the model without a break, with the likeliest date and its interval.</summary>
    public static Chart Break(StabilityResult result)
    {
        double[] residuals = result.Fit.Residuals;
        TimeCharts plot = OfResiduals(result.Sample, result.Model, residuals);
        TimePoint date = result.Sample.TimeAt(result.BreakRow);

        // The interval assumes that there is a break, and can be narrow around one that is only chance.
        if (result.Reject)
        {
            string interval = $"{ShowPercent(1 - result.Alpha)} interval";
            plot.Mark(interval, result.Sample.TimeAt(result.EarliestRow), residuals, strong: false);
            plot.Mark(null, result.Sample.TimeAt(result.LatestRow), residuals, strong: false);
        }

        plot.Mark(
            $"{(result.Reject ? "Break" : "Not significant")}: {date} ({result.PValuePhrase})",
            date,
            residuals,
            strong: true
        );
        return plot._chart;
    }

    /// <summary>The deviations from the first relation that held, and how its breaks moved their centre.</summary>
    public static Chart Regimes(RegimeHistory history)
    {
        Sample sample = history.Fit.Sample;
        Range span = Change.SpanOf(history.Changes, sample.Length);
        (double[] deviations, double[] centre) = SlowSeries
            .Of(history.Fit)
            .FittedTo(span, history.Changes.Where(change => change.IsBreak));
        string from = history.Changes.Length == 0 ? "the relation" : "the first relation";
        TimeCharts plot = new(sample, $"Deviations from {from}", sample.Labels.YName);
        (double lowest, double highest) = Vectors.Range(deviations);
        foreach ((int place, Change change) in history.Changes.Index())
        {
            (double, double, double) Edge(int row) => (plot.Position(sample.TimeAt(row)), lowest, highest);
            plot._chart.Band(
                place == 0 ? $"{ShowPercent(1 - history.Alpha)} interval of a date" : null,
                [Edge(change.Earliest), Edge(change.Latest)],
                45
            );
        }

        plot.Line(null, deviations, 0);
        plot._chart.Line("Fitted", sample.Times[span].Select(plot.Position).Zip(centre[span]), 2);
        foreach (Change change in history.Changes)
        {
            plot.Mark(
                $"{sample.TimeAt(change.Row)}: {ChangeNotes.Words(change)}",
                sample.TimeAt(change.Row),
                deviations,
                strong: true
            );
        }

        return plot._chart;
    }

    /// <summary>
    /// The latest points of y, and the forecast with bands that darken towards it. Of several forecasts, each has only
    /// its widest band.
    /// </summary>
    public static Chart Fan(Forecast[] forecasts)
    {
        Forecast longest = forecasts.MaxBy(forecast => forecast.Times.Length)!;
        Sample all = longest.Fit.Sample;
        Sample past = all.Slice(^Math.Min(all.Length, Math.Max(24, 4 * longest.Times.Length))..);
        string scenario = forecasts is [{ Paths: string paths }] ? $", with {paths}" : "";
        TimeCharts plot = new(
            new Sample([.. past.X, .. longest.X], [], all.Labels, [.. past.Times, .. longest.Times]),
            $"{(longest.IsMedian ? "Median forecast" : "Forecast")} of {longest.YName}{scenario}",
            all.Labels.YIsLogged && !longest.IsMedian ? $"Logarithm of {all.Columns()[1].OriginalName}" : longest.YName
        );
        double[] places = [.. longest.Times.Prepend(past.Times[^1]).Select(plot.Position)];
        IEnumerable<double> Shown(double last, double[] values) => values.Prepend(last).Select(longest.ShownY);
        IEnumerable<(double, double)> Ahead(double last, double[] values) => places.Zip(Shown(last, values));
        void Band(string? name, Forecast.Band band, int opacity, int colour) =>
            plot._chart.Band(
                name,
                [.. places.Zip(Shown(past.Y[^1], band.Lower), Shown(past.Y[^1], band.Upper))],
                (byte)opacity,
                colour
            );

        plot.Line("Data", Array.ConvertAll(past.Y, longest.ShownY), 0);
        if (forecasts is [Forecast only])
        {
            foreach ((int depth, Forecast.Band band) in Enumerable.Reverse(only.Bands).Index())
            {
                Band(ShowPercent(1 - band.Alpha), band, 35 + (30 * depth), 0);
            }

            plot._chart.Line("Forecast", Ahead(past.Y[^1], only.Y), 1);
            plot._chart.Line("Long run", Ahead(past.Y[^1] - only.Fit.Residuals[^1], only.LongRun), 2, 1.5);
            return plot._chart;
        }

        static string MethodOf(Forecast forecast) => $"{forecast.Fit.Model.Name} by {forecast.Estimator}";
        bool methodsDiffer = forecasts.DistinctBy(MethodOf).Count() > 1;
        foreach ((int index, Forecast forecast) in forecasts.Index())
        {
            Band(null, forecast.Bands[^1], 30, index + 1);
            plot._chart.Line(
                $"{forecast.Rows()[0].Scenario ?? "Baseline"}{(methodsDiffer ? $", {MethodOf(forecast)}" : "")} "
                    + $"({ShowPercent(1 - forecast.Bands[^1].Alpha)} band)",
                Ahead(past.Y[^1], forecast.Y),
                index + 1
            );
        }

        return plot._chart;
    }

    private static TimeCharts OfResiduals(Sample sample, string model, IReadOnlyList<double> residuals)
    {
        TimeCharts plot = new(sample, $"Residuals of {model}", "Residual");
        plot.Across(null, 0);
        plot.Line(null, residuals, 0);
        return plot;
    }

    private static DateTime StartOf(TimePoint time) =>
        time.Unit == TimeUnit.Date
            ? time.Date
            : DateTime.MinValue.AddMonths((int)Math.Round(12 * (time.Coordinate - 1)));

    private double Position(TimePoint time) =>
        _inDays ? (StartOf(time) - StartOf(_sample.TimeAt(0))).TotalDays : time.Coordinate;

    private void Line(string? name, IReadOnlyList<double> values, int style) =>
        _chart.Line(name, _sample.Times.Select(Position).Zip(values), style, values.Count > 500 ? 1 : 1.6);

    private void Across(string? name, double level) =>
        _chart.Rule(name, (Position(_sample.TimeAt(0)), level), (Position(_sample.TimeAt(_sample.Length - 1)), level));

    private void Mark(string? name, TimePoint time, double[] values, bool strong) =>
        _chart.Rule(name, (Position(time), values.Min()), (Position(time), values.Max()), strong);
}
