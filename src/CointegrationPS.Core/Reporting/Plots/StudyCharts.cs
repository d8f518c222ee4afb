using CointegrationPS.Foundation;
using CointegrationPS.Simulation;
using CointegrationPS.Simulation.Studies;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Reporting.Plots;

/// <summary>Charts of Monte Carlo studies. A row is labelled by whatever sets it apart from the others.</summary>
internal static class StudyCharts
{
    private const int MostRates = 200;
    private const int PValueBins = 20;

    public static Chart Density(MonteCarloReplication[] rows)
    {
        // Block size and residuals change the p-value but not the statistic.
        Chart chart = new("Monte Carlo density of the statistic", "Statistic", "Density");
        chart.Y.Minimum = 0;
        MonteCarloReplication[] distinct =
        [
            .. rows.DistinctBy(row => (row.Design, row.Test, row.Method, row.Lag, row.Seed, row.Replication)),
        ];
        foreach ((int index, (string? name, double[] values)) in Series(distinct, row => row.Statistic, chart).Index())
        {
            // Silverman's rule of thumb.
            double spread = values.Length > 1 && values.StandardDeviation() > 0 ? values.StandardDeviation() : 1;
            double h =
                0.9
                * Math.Pow(values.Length, -0.2)
                * (values.InterquartileRange() is > 0 and double range ? Math.Min(spread, range / 1.34) : spread);
            double[] grid = Generate.LinearSpaced(
                200,
                values.Quantile(0.002) - (2 * h),
                values.Quantile(0.998) + (2 * h)
            );
            chart.Curve(name, grid, x => KernelDensity.EstimateGaussian(x, h, values), index);
        }

        return chart;
    }

    public static Chart PValues(MonteCarloReplication[] rows)
    {
        Chart chart = new("Monte Carlo histogram of p-values", "p-value", "Density");
        chart.Y.Minimum = 0;
        foreach ((int index, (string? name, double[] values)) in Series(rows, row => row.PValue, chart).Index())
        {
            double[] densities = Histogram.Densities(values, 0, 1, PValueBins);
            if (name is null)
            {
                chart.Bars(null, 0, 1.0 / PValueBins, densities);
                continue;
            }

            (double, double)[] Step(double height, int bin) =>
                [((double)bin / PValueBins, height), ((bin + 1.0) / PValueBins, height)];
            chart.Line(name, densities.SelectMany(Step), index);
        }

        chart.Rule("Uniform", (0, 1), (1, 1));
        return chart;
    }

    public static Chart Rates(MonteCarloResult[] rows)
    {
        Require.Between(
            "The number of rates to plot",
            rows.Length,
            1,
            MostRates,
            ErrorId.UnsupportedInput,
            "; filter them with Where-Object"
        );
        Func<MonteCarloRow, string> label = Labeller(rows);
        string[] labels =
        [
            .. rows.Select(row => Chart.Label(label(row) is { Length: > 0 } text ? text : row.Test, 110)),
        ];
        Chart chart = new("Size and power", "Rejection rate, with two standard errors", "")
        {
            ExtraSize = (
                Math.Max(0, (7 * labels.Max(text => text.Length)) - 220),
                Math.Max(-200, (20 * rows.Length) - 280)
            ),
        };
        chart.ListDown(labels);
        chart.X.Minimum = 0;
        foreach (double alpha in rows.Select(row => row.Alpha).Distinct())
        {
            chart.Rule($"Level {Show(alpha)}", (alpha, -0.7), (alpha, rows.Length - 0.3));
        }

        foreach (
            IGrouping<bool, (int Index, MonteCarloResult Item)> kind in rows.Index()
                .Where(entry => entry.Item.RejectionRate is not null)
                .GroupBy(entry => entry.Item.Design.Departure == Departure.None)
        )
        {
            foreach ((int index, MonteCarloResult row) in kind)
            {
                (double rate, double margin) = (row.RejectionRate!.Value, 2 * row.StandardError!.Value);
                chart.Line(null, [(Math.Max(0, rate - margin), index), (Math.Min(1, rate + margin), index)], 0, 1.2);
            }

            chart.Dots(
                kind.Key ? "Size (model true)" : "Power (model false)",
                kind.Select(entry => (entry.Item.RejectionRate!.Value, (double)entry.Index)),
                Chart.Colour(kind.Key ? 0 : 1),
                4
            );
        }

        return chart;
    }

    private static (string? Name, double[] Values)[] Series(
        MonteCarloReplication[] rows,
        Func<MonteCarloReplication, double?> value,
        Chart chart
    )
    {
        Func<MonteCarloRow, string> label = Labeller([
            .. rows.DistinctBy(row => (row.Design, row.Cell, row.BandwidthRule)),
        ]);
        (string? Name, double[] Values)[] series =
        [
            .. rows.Where(row => value(row) is not null)
                .GroupBy(row => label(row))
                .Select(group =>
                    (group.Key.Length == 0 ? null : group.Key, group.Select(row => value(row)!.Value).ToArray())
                ),
        ];
        Require.Between(
            "The number of curves to plot",
            series.Length,
            1,
            Chart.MostSeries,
            ErrorId.UnsupportedInput,
            "; filter the rows with Where-Object"
        );
        chart.ExtraSize = (0, 10 * series.Length);
        return series;
    }

    private static Func<MonteCarloRow, string> Labeller(MonteCarloRow[] rows)
    {
        Func<MonteCarloRow, string?>[] parts =
        [
            row => row.Model,
            row => row.Departure,
            row => row.Terms ?? "no terms",
            row => $"N {row.Length}",
            row => $"d {Show(row.D)}",
            row => row.LambdaExponent is double exponent ? $"λ N^-{Show(exponent, 2)}" : $"λ {Show(row.Lambda, 3)}",
            row => $"r {Show(row.Correlation)}",
            row => $"r lag {row.CorrelationLag}",
            row => $"AR {Show(row.ErrorAR)}",
            row => $"MA {Show(row.ErrorMA)}",
            row => $"σ {Show(row.Sigma)}",
            row => $"drift {Show(row.Drift)}",
            row => row.Innovation,
            row => row.Test,
            row => row.Cell.Method?.ToString(),
            row => row.BandwidthRule,
            row => row.Residual,
            row => row.FitScope,
            row => row.BlockFactor is double factor ? $"b {Show(factor)}√N" : null,
            row => row.Lag is int lag ? $"lag {lag}" : null,
            row => row is MonteCarloResult rate ? $"α {Show(rate.Alpha)}" : null,
        ];
        Func<MonteCarloRow, string?>[] varying = Array.FindAll(parts, part =>
            rows.Select(part).OfType<string>().Distinct().Count() > 1
        );
        return row => string.Join(", ", varying.Select(part => part(row)).OfType<string>());
    }
}
