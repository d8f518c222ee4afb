using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class ErrorCorrectionPresentation(ErrorCorrectionResult result) : Presentation(result)
{
    public static View[] Views =>
        [
            View.Table<Adjustment>(
                "Adjustment",
                Column.Left("Series", 15),
                Column.Number("Speed", 10, 4),
                Column.Number("Lower", 10, 4),
                Column.Number("Upper", 10, 4),
                Column.Number("PValue", 10, 3),
                Column.Number("AsymmetryPValue", 15, 3)
            ),
            View.Table<ShortRunTerm>(
                "ShortRun",
                Column.Left("Equation", 12),
                Column.Left("Series", 12),
                Column.Right("Lag", 3),
                Column.Number("Estimate", 9, 4),
                Column.Number("StandardError", 10, 3, "Std. error"),
                Column.Number("PValue", 8, 3)
            ),
            View.Table<CausalityTest>(
                "Causality",
                Column.Left("Cause", 15),
                Column.Left("Effect", 15),
                Column.Number("PValue", 9, 3),
                Column.Left("Reject", 6),
                Column.Number("Statistic", 9, 4)
            ),
            View.Blocks<ErrorCorrectionResult>("ErrorCorrection", "Conclusion"),
        ];

    public override string Title => InGroup(result.Group, $"Error correction towards {result.Model}");

    public override string Question =>
        $"What closes a gap between {result.Sample.Labels.YName} and {result.Sample.Labels.XName}, and how fast?";

    public override (string Header, string Text)[] Overview =>
        [
            ("Series", Title),
            ("Cointegration", ResultText.Cointegration(result.RelationShown)),
            (
                "Shown to adjust",
                result.IsSteady ? ShowList(result.Adjustments.Where(row => row.Adjusts).Select(row => row.Series)) : ""
            ),
            ("Half-life", result.IsSteady ? ResultText.Duration(result.Sample, result.HalfLife) : ""),
        ];

    public override IEnumerable<FlatRow> Coefficients =>
        result.Adjustments.Select(row =>
            new FlatRow { { "Group", result.Group }, { "Model", result.Model } }.With(row)
        );

    protected override IEnumerable<RegressionResult> Fits => [result.Fit];

    public static string HalfLife(Sample sample, double? estimate, double? lower, double? upper, double alpha)
    {
        string Length(double? points) =>
            points is double steps ? sample.Calendar.Duration(steps) : "longer than the series";
        string interval = lower is null
            ? ""
            : $" ({ShowPercent(1 - alpha)} interval {Length(lower)} to {Length(upper)})";
        return $"Half-life, the time until half of a deviation is gone: {Length(estimate)}{interval}.";
    }

    public override IEnumerable<Block> Blocks()
    {
        static string[] Speed(Adjustment row) =>
            [
                row.Series,
                Show(row.Speed, 3),
                Show(row.StandardError, 3),
                Show(row.Lower, 3),
                Show(row.Upper, 3),
                TestResult.TextOf(row.PValue),
            ];
        static string[] Sides(Adjustment row) =>
            [row.Series, Show(row.SpeedAbove, 3), Show(row.SpeedBelow, 3), TestResult.TextOf(row.AsymmetryPValue)];
        Block[] speeds =
        [
            new Block.Paragraph(
                $"A speed is the next change of a series, for each unit by which {result.Sample.Labels.YName} is "
                    + $"above the relation ({result.Model}, {ShowCount(result.Lag, "lag")}):"
            ),
            new Block.Grid(
                ["Series", "Speed", "Std. error", $"{ShowPercent(1 - result.Alpha)} from", "to", "p"],
                [.. result.Adjustments.Select(Speed)]
            ),
            new Block.Paragraph("The speeds when it is above the relation, and when it is below:"),
            new Block.Grid(["Series", "Above", "Below", "p of no difference"], [.. result.Adjustments.Select(Sides)]),
            new Block.Paragraph(
                HalfLife(result.Sample, result.HalfLife, result.HalfLifeLower, result.HalfLifeUpper, result.Alpha)
            ),
        ];
        return
        [
            new Block.Paragraph(ResultText.Heading(result.Fit), Quiet: true),
            new Block.Verdict(null, result.Conclusion),
            new Block.Paragraph($"{result.Equation}, by {result.Estimator}"),
            .. result.IsSteady ? speeds : [],
            .. ShortRun(),
            new Block.Paragraph($"Seed {result.Seed}.", Quiet: true),
            new Block.Figures(),
        ];
    }

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(result)];

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Intervals, () =>
                IntervalChart.Of(
                    InGroup(result.Group, "Speeds of adjustment"),
                    $"Speed, with its {ShowPercent(1 - result.Alpha)} interval",
                    [.. result.Adjustments.Select(row => (row.Series, row.Speed, row.Lower, row.Upper))]
                )
            ),
            new(PlotKind.Residuals, () => TimeCharts.Residuals(result.Sample, result.Model, result.Fit.Residuals)),
        ];

    private Block[] ShortRun()
    {
        if (result.ShortRun.Count == 0)
        {
            return result.Lag > 0
                ? []
                : [new Block.Paragraph("The model has no lagged changes. -Lag 1 adds them, with Granger's tests.")];
        }

        string[] equations = [.. result.Adjustments.Select(row => row.Series)];
        static string[] OfLag(IGrouping<(string Series, int Lag), ShortRunTerm> terms) =>
            [
                $"{Control.AsFactor(terms.Key.Series)}, lag {terms.Key.Lag}",
                .. terms.Select(term => $"{Show(term.Estimate, 3)} ({Show(term.StandardError, 2)})"),
            ];
        string[] OfCause(IGrouping<string, CausalityTest> tests) =>
            [
                tests.Key,
                .. equations.Select(effect =>
                    tests.FirstOrDefault(test => test.Effect == effect) is CausalityTest test
                        ? TestResult.TextOf(test.PValue)
                        : "-"
                ),
            ];
        return
        [
            new Block.Paragraph("The short run, a column for each series' next change, with standard errors:"),
            new Block.Grid(
                ["Change of", .. equations],
                [.. result.ShortRun.GroupBy(term => (term.Series, term.Lag)).Select(OfLag)]
            ),
            new Block.Paragraph(
                "Granger causality: the p-value that a row's earlier changes do not help to predict a "
                    + "column's next change. A few wild dates can make a t ratio large, but not this test."
            ),
            new Block.Grid(["From", .. equations], [.. result.Causality.GroupBy(test => test.Cause).Select(OfCause)]),
        ];
    }
}
