using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Views;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Presentations;

internal class TestPresentation(TestResult test) : Presentation(test)
{
    public static View[] Views =>
        [
            View.Table<TestResult>(
                    "TestResult",
                    Column.Left("Test", 16),
                    Column.Left("Group", 13),
                    Column.Left("Model", 11),
                    Column.Right("PValueText", 9, "PValue"),
                    Column.Left("Reject", 6),
                    Column.Number("Statistic", 9, 4),
                    Column.Computed("Using", null, $"{View.Text}::Calibration({View.Live})")
                )
                .Captioned(),
            View.Table<RankTest>(
                "Rank",
                Column.Right("Rank", 4),
                Column.Number("Eigenvalue", 11, 4),
                Column.Number("Trace", 10, 4),
                Column.Number("Largest", 10, 4),
                Column.Number("PValue", 8, 4)
            ),
        ];

    public override string Title =>
        InGroup(test.Group, $"{test.Test} test{(test.Model.Length > 0 ? $" of {test.Model}" : "")}");

    public override string Question => Tested is null ? $"Tests of {test.Sample.Labels.XName}" : base.Question;

    public override bool ShowsPapersTests => test is KernelTestResult or PortmanteauResult;

    public override (string Header, string Text)[] Overview =>
        [
            ("Test", Title),
            ("Using", ResultText.Calibration(test)),
            ("Statistic", Show(test.Statistic)),
            ("p", test.PValueText),
            ("Null hypothesis", test.Reject ? "rejected" : "not rejected"),
        ];

    public override IEnumerable<TestResult?> Tests => [test];

    protected override IEnumerable<RegressionResult>? Fits =>
        Tested is null
            ? null
            : [RegressionEstimation.Run(Tested, new EstimatorSettings(Estimator.LeastSquares, test.Alpha))];

    /// <summary>What a report shows between the pictures and the settings.</summary>
    protected virtual IEnumerable<Block> Details => test is CointegrationResult result ? SystemBlocks.Of(result) : [];

    protected virtual Block Method => Settings(nameof(test.Conclusion), nameof(test.PValue));

    protected virtual string Subject =>
        test switch
        {
            CointegrationResult { Ranks: not null } system =>
                $"{ResultText.Variables(test.Sample, system.Fit.Fitted)}, by maximum likelihood",
            CointegrationResult { LongRun: not null } system =>
                $"{ResultText.Variables(test.Sample, system.Fit.Fitted)}, by LeastSquares in error-correction form",
            _ when Tested is ModelFit fit => ResultText.Estimated(
                fit.Sample,
                fit.Fitted,
                nameof(Estimator.LeastSquares)
            ),
            UnitRootResult root =>
                $"Series: {(root.Model.Length == 0 ? ResultText.SharedName(root.Sample, 0) : root.Series)}"
                    + (root is { Model: "", Trend: nameof(Trend.Linear) } ? ", around a trend" : ""),
            _ => ResultText.Variables(test.Sample, null),
        };

    private Block[] OfPaper =>
        ResultText.OfPaper(test) is string p ? [new Block.Paragraph($"The paper's test: {p}")] : [];

    private ModelFit? Tested => (test as SpecificationResult)?.Fit ?? (test as CointegrationResult)?.Fit;

    public override IEnumerable<Block> Caption() =>
        [
            new Block.Paragraph(Subject),
            .. test.Group is null ? OfPaper : [],
            .. test is CointegrationResult result ? SystemBlocks.Of(result) : [],
        ];

    public override IEnumerable<Block> Blocks() =>
        [
            new Block.Paragraph($"{Subject}; {ResultText.Extent(test.Sample)}", Quiet: true),
            new Block.Verdict(null, test.Conclusion),
            .. OfPaper,
            new Block.Figures(),
            .. Details,
            Method,
        ];

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(test)];

    public override Picture[] Pictures(Work work)
    {
        if (Tested is not ModelFit fit)
        {
            return [];
        }

        Picture curve = new(PlotKind.Fit, () => SeriesCharts.Fit(fit.Sample, [(fit.Model.Name, fit.Fitted)], work));
        Picture residuals = new(PlotKind.Residuals, () =>
            TimeCharts.Residuals(fit.Sample, fit.Model.Name, fit.Residuals)
        );
        (IReadOnlyList<double>? reference, string unit) = test switch
        {
            KernelTestResult { BlockStatistics: not null } kernel => (kernel.BlockStatistics, "block"),
            KernelTestResult kernel => (kernel.BootstrapStatistics, "draw"),
            _ => ((test as AdaptiveResult)?.BootstrapStatistics, "draw"),
        };
        return test is CointegrationResult ? [residuals, curve]
            : reference is null ? [curve, residuals]
            : [new(PlotKind.Distribution, () => SeriesCharts.Distribution(test, reference, unit)), curve, residuals];
    }
}
