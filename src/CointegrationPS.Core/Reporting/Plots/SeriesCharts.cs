using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Subsampling;
using OxyPlot;
using OxyPlot.Axes;

namespace CointegrationPS.Reporting.Plots;

/// <summary>Charts of one series and of the tests on it.</summary>
internal static class SeriesCharts
{
    private const int CurvePoints = 160;
    private static readonly OxyColor DataColour = OxyColor.FromArgb(150, 70, 70, 70);

    /// <summary>
    /// y is shown net of the last model's terms. Each other curve is moved by the mean difference of its own from
    /// those.
    /// </summary>
    public static Chart Fit(
        Sample observed,
        IReadOnlyList<(string Name, FittedModel Fitted)> models,
        Work work,
        RegressionResult? banded = null
    )
    {
        Sample sample = models[^1].Fitted.NetOfTerms(observed);
        Chart chart = Scatter(sample, "Data and fits");
        double[] grid = GridOver(sample);
        double Shift(FittedModel other) => Vectors.Mean(sample.Y) - Vectors.Mean(other.NetOfTerms(observed).Y);
        if (banded is { Law: not null })
        {
            double shift = Shift(banded.FittedModel);
            CurveAtMeans curve = new(observed, banded.FittedModel, banded.Law, banded.Alpha);
            chart.Band(
                $"{ShowPercent(1 - banded.Alpha)} band of {Chart.Label(banded.Model, 30)}",
                [.. curve.Band(grid).Select(point => (point.X, point.Lower + shift, point.Upper + shift))]
            );
        }

        if (sample.Length >= ModelFit.ShortestForTests)
        {
            KernelPoint[] smooth = KernelRegression.Run(
                sample,
                new BandwidthChoice(Rule: BandwidthRule.Spread),
                Smoother.LocalLinear,
                grid,
                0.05,
                work
            );
            chart.Line("Kernel smooth", smooth.Select(point => (point.X, point.Fit)), 0);
        }

        foreach ((int index, (string name, FittedModel fitted)) in models.Index())
        {
            double shift = Shift(fitted);
            chart.Curve(Chart.Label(name, 30), grid, x => fitted.Curve.ValueAt(x) + shift, index + 1);
        }

        return chart;
    }

    /// <summary>A bend that is small beside the range of y shows only once the simplest curve is taken away.</summary>
    public static Chart Departure(ModelFit[] fits)
    {
        (ModelFit simplest, Sample net) = (fits[0], fits[0].Net);
        Chart chart = Scatter(
            net.WithResponse(simplest.Residuals, $"{simplest.Sample.Labels.YName} less {simplest.Model.Name}"),
            $"What {simplest.Model.Name} leaves unexplained"
        );
        foreach ((int index, ModelFit fit) in fits.Index())
        {
            double shift = Vectors.Mean(net.Y) - Vectors.Mean(fit.Net.Y);
            double Gap(double x) => fit.Curve.ValueAt(x) + shift - simplest.Curve.ValueAt(x);
            chart.Curve(Chart.Label(fit.Model.Name, 30), GridOver(net), Gap, index + 1);
        }

        return chart;
    }

    /// <summary>Each regime's points and fit, both net of that regime's other terms.</summary>
    public static Chart Regimes(Sample sample, params (string Name, RegressionResult? Fit)[] regimes)
    {
        Chart chart = new(Titled(sample, "The fit of each regime"), sample.Labels.XName, sample.Labels.YName);
        foreach ((int index, (string name, RegressionResult? fit)) in regimes.Index())
        {
            if (fit is not null)
            {
                Sample net = fit.FittedModel.NetOfTerms(fit.Sample);
                chart.Y.Title = net.Labels.YName;
                chart.Dots(null, net.X.Zip(net.Y), OxyColor.FromAColor(110, Chart.Colour(index)), 2);
                chart.Curve(name, GridOver(net), fit.FittedModel.Curve.ValueAt, index);
            }
        }

        return chart;
    }

    public static Chart Smooth(KernelPoint[] points)
    {
        KernelCurve curve = points[0].Curve;
        Chart chart = Scatter(curve.Sample, $"Kernel smooth, bandwidth {Show(curve.Bandwidth, 3)}");
        KernelPoint[] shown =
        [
            .. points.OrderBy(point => point.X).Where((_, i) => i % (1 + (points.Length / 1000)) == 0),
        ];
        if (shown[0].Lower is not null)
        {
            chart.Band(
                $"{ShowPercent(1 - curve.Alpha)} pointwise band",
                [.. shown.Select(point => (point.X, point.Lower!.Value, point.Upper!.Value))]
            );
        }

        chart.Line("Kernel smooth", shown.Select(point => (point.X, point.Fit)), 0);
        return chart;
    }

    public static Chart Bandwidth(LcvResult result)
    {
        Chart chart = new(
            Titled(result.Sample, "Cross-validation of the bandwidth"),
            $"Bandwidth, in units of {result.Sample.Labels.XName}",
            "Leave-one-out error",
            result.AsPublished ? null : new LogarithmicAxis(),
            Logarithmic(result)
        );
        chart.Line(null, result.Curve.Select(point => (point.Bandwidth, point.Score)), 0);
        chart.Highlight($"Chosen: {Show(result.Bandwidth, 3)}", result.Bandwidth, result.Score);
        return chart;
    }

    public static Chart BlockSizes(IReadOnlyList<SubsamplingResult> rows, SubsamplingResult? chosen)
    {
        SubsamplingResult[] ordered = [.. rows.OrderBy(row => row.BlockSize)];
        (int Size, double PValue)[] curve = [.. ordered.Select(row => (row.BlockSize!.Value, row.PValue))];
        MinimalVolatility rule = new();
        chosen ??= rule.Candidates(curve, rows[0].N).Length > 0 ? ordered[rule.Select(curve, rows[0].N).Index] : null;
        Chart chart = new(
            Titled(rows[0].Sample, $"{Abbreviation(rows[0])} p-value of {rows[0].Model}"),
            "Block size",
            "p-value"
        );
        (chart.Y.Minimum, chart.Y.Maximum, chart.X.MinimumMajorStep) = (-0.03, 1.03, 1);
        chart.Line(null, [.. curve], 0);
        chart.Rule($"Level {Show(rows[0].Alpha)}", (curve[0].Size, rows[0].Alpha), (curve[^1].Size, rows[0].Alpha));
        if (chosen is not null)
        {
            chart.Highlight($"Least volatility: {chosen.BlockSize}", chosen.BlockSize!.Value, chosen.PValue);
        }

        return chart;
    }

    public static Chart Distribution(TestResult result, IReadOnlyList<double> reference, string unit)
    {
        double[] values = [.. reference];
        (double low, double high) = Vectors.Range(values);
        high = high > low ? high : low + Math.Max(1, Math.Abs(low));
        double[] densities = Histogram.Densities(values, low, high, Math.Clamp((int)Math.Sqrt(values.Length), 6, 30));
        Chart chart = new(
            Titled(result.Sample, $"{Abbreviation(result)} test of {result.Model}"),
            "Statistic",
            "Density"
        );
        chart.Y.Minimum = 0;
        chart.Bars(ShowCount(values.Length, unit), low, (high - low) / densities.Length, densities);
        void Mark(string? name, double at, bool strong = false) =>
            chart.Rule(name, (at, 0), (at, densities.Max()), strong);

        // A lower limit far from every value would only squeeze the picture.
        if (
            result is KernelTestResult { CriticalValueLow: double lower }
            && lower > Math.Min(low, result.Statistic) - (0.2 * (high - low))
        )
        {
            Mark(null, lower);
        }

        if (result.CriticalValue is double critical)
        {
            Mark($"{ShowPercent(result.Alpha)} critical value", critical);
        }

        Mark($"Observed ({result.PValuePhrase})", result.Statistic, strong: true);
        return chart;
    }

    public static double[] GridOver(Sample sample) =>
        MathNet.Numerics.Generate.LinearSpaced(CurvePoints, sample.X.Min(), sample.X.Max());

    private static LogarithmicAxis? Logarithmic(LcvResult result) =>
        result.Score > 0 && result.Curve.Max(point => point.Score) > 100 * result.Score ? new LogarithmicAxis() : null;

    private static string Abbreviation(TestResult result) =>
        result.Test.Length == 3 ? result.Test.ToUpperInvariant() : result.Test;

    private static string Titled(Sample sample, string title) => InGroup(sample.Labels.Group, title);

    public static Chart Scatter(Sample sample, string title)
    {
        Chart chart = new(Titled(sample, title), sample.Labels.XName, sample.Labels.YName);
        AddData(chart, sample.X.Zip(sample.Y), sample.Length);
        return chart;
    }

    public static void AddData(Chart chart, IEnumerable<(double X, double Y)> points, int count) =>
        chart.Dots("Data", points, DataColour, count > 1000 ? 1.5 : 2.5);
}
