using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Stability;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Plots;

/// <summary>Which pictures a result can give. The first is its usual one.</summary>
internal static class ChartChooser
{
    public static Chart Choose(IReadOnlyList<object> items, PlotKind? kind, Work work)
    {
        (PlotKind Kind, Func<Chart> Draw)[] options = Options(items, work);
        return (kind is null ? options[0] : Array.Find(options, option => option.Kind == kind)).Draw?.Invoke()
            ?? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A {items[0].GetType().Name} cannot give a {kind} plot; it can give: "
                    + $"{ShowList(options.Select(option => option.Kind.ToString()))}."
            );
    }

    public static (PlotKind Kind, Func<Chart> Draw)[] Options(IReadOnlyList<object> items, Work work)
    {
        T[] All<T>(Func<T, object>? subject = null)
        {
            T[] typed = [.. items.OfType<T>()];
            return typed.Length == items.Count && (subject is null || typed.Select(subject).Distinct().Count() == 1)
                ? typed
                : throw Several();
        }

        return items[0] switch
        {
            MonteCarloResult => [(PlotKind.Rates, () => StudyCharts.Rates(All<MonteCarloResult>()))],
            MonteCarloReplication =>
            [
                (PlotKind.Density, () => StudyCharts.Density(All<MonteCarloReplication>())),
                (PlotKind.PValues, () => StudyCharts.PValues(All<MonteCarloReplication>())),
            ],
            Sample sample when items.Count == 1 => OfData(sample),
            Sample => throw Several(),
            KernelPoint => [(PlotKind.Fit, () => SeriesCharts.Smooth(All<KernelPoint>(point => point.Curve)))],
            SubsamplingResult when items.Count > 1 =>
            [
                (PlotKind.BlockSize, () => SeriesCharts.BlockSizes(All<SubsamplingResult>(row => row.Fit), null)),
            ],
            RegressionResult when items.Count > 1 =>
            [
                (PlotKind.Fit, () =>
                    Fits(All<RegressionResult>(fit => (fit.Group, fit.N, fit.Sample.X[0], fit.Sample.Y[^1])), work)
                ),
            ],
            _ => items.Count == 1
                ? OfOne(items[0], work)
                : throw (items[0] is Result ? Several() : Unsupported(items[0])),
        };
    }

    private static (PlotKind, Func<Chart>)[] OfOne(object item, Work work) =>
        item switch
        {
            LcvResult lcv => [(PlotKind.Bandwidth, () => SeriesCharts.Bandwidth(lcv))],
            RegressionResult fit =>
            [
                (PlotKind.Fit, () => Fits([fit], work)),
                (PlotKind.Residuals, () => TimeCharts.Residuals(fit.Sample, fit.Model, fit.Residuals)),
            ],
            SubsamplingResult { Alternatives.Count: > 0 } row =>
            [
                (PlotKind.BlockSize, () => SeriesCharts.BlockSizes(row.Alternatives, row)),
                .. OfTest(row, work),
            ],
            StabilityResult test =>
            [
                (PlotKind.Break, () => TimeCharts.Break(test)),
                (PlotKind.Fit, () => SeriesCharts.Regimes(test.Sample, ("Before", test.Before), ("After", test.After))),
            ],
            SpecificationResult test => OfTest(test, work),
            CointegrationResult test => [.. OfFit(test.Fit, work).Reverse()],
            MonitorResult monitor =>
            [
                (PlotKind.Detector, () => TimeCharts.Detector(monitor)),
                (PlotKind.Residuals, () => TimeCharts.Deviations(monitor)),
            ],
            ModelAnalysis model => OfTest(model.Form ?? (SpecificationResult)model.SnuBootstrap, work),
            AnalysisResult { Focus: null } analysis => OfData(analysis.Sample),

            // The least-squares curves are drawn, since they are the ones that were tested.
            AnalysisResult analysis =>
            [
                (PlotKind.Fit, () =>
                    SeriesCharts.Fit(
                        analysis.Sample,
                        [.. analysis.Models.Select(model => (model.Model, model.SnuBootstrap.Fit.Fitted))],
                        work
                    )
                ),
                .. OfOne(analysis.Focus, work).Where(option => option.Item1 != PlotKind.Fit).Reverse(),
                .. OfOne(analysis.Lcv!, work),
            ],
            _ => throw Unsupported(item),
        };

    private static (PlotKind, Func<Chart>)[] OfTest(SpecificationResult test, Work work)
    {
        (IReadOnlyList<double>? reference, string unit) = test switch
        {
            KernelTestResult { BlockStatistics: not null } kernel => (kernel.BlockStatistics, "block"),
            KernelTestResult kernel => (kernel.BootstrapStatistics, "draw"),
            _ => ((test as AdaptiveResult)?.BootstrapStatistics, "draw"),
        };
        return reference is null
            ? OfFit(test.Fit, work)
            :
            [
                (PlotKind.Distribution, () => SeriesCharts.Distribution(test, reference, unit)),
                .. OfFit(test.Fit, work),
            ];
    }

    private static (PlotKind, Func<Chart>)[] OfFit(ModelFit fit, Work work) =>
        [
            (PlotKind.Fit, () => SeriesCharts.Fit(fit.Sample, [(fit.Model.Name, fit.Fitted)], work)),
            (PlotKind.Residuals, () => TimeCharts.Residuals(fit.Sample, fit.Model.Name, fit.Residuals)),
        ];

    private static (PlotKind, Func<Chart>)[] OfData(Sample sample)
    {
        (PlotKind, Func<Chart>) overTime = (PlotKind.Series, () => TimeCharts.Series(sample));
        return sample.Y.Length == 0
            ? [overTime]
            : [overTime, (PlotKind.Scatter, () => SeriesCharts.Scatter(sample, "The data"))];
    }

    private static Chart Fits(RegressionResult[] fits, Work work) =>
        SeriesCharts.Fit(fits[0].Sample, [.. fits.Select(fit => (fit.Model, fit.FittedModel))], work);

    private static CointegrationException Several() =>
        new(
            ErrorId.UnsupportedInput,
            "A plot shows one result of one series, and several were piped in. "
                + "Pick one with Where-Object, or loop with ForEach-Object."
        );

    private static CointegrationException Unsupported(object item) =>
        new(
            ErrorId.UnsupportedInput,
            $"There is no plot of a {item.GetType().Name}. Pipe in imported data, a fit, a smooth, a "
                + "bandwidth, a test of a model, an analysis, a monitor's status or Monte Carlo rows."
        );
}
