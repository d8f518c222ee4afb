using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class FitPresentation(RegressionResult fit) : Presentation(fit)
{
    public static View[] Views =>
        [
            View.Table<TermEstimate>(
                "Term",
                Column.Left("Name", 20),
                Column.Number("Estimate", 12, 6),
                Column.Number("Lower", 12, 6),
                Column.Number("Upper", 12, 6),
                Column.Number("StandardError", 13, 4)
            ),
            View.Blocks<RegressionResult>("Regression", "Equation", withNotes: false),
            View.Table<CurvePoint>(
                "Curve",
                Column.Number("X", 14, 6),
                Column.Number("Fit", 14, 6),
                Column.Number("Lower", 14, 6),
                Column.Number("Upper", 14, 6),
                Column.Number("Slope", 10, 4),
                Column.Number("SlopeLower", 10, 4),
                Column.Number("SlopeUpper", 10, 4)
            ),
        ];

    public override string Title => InGroup(fit.Group, $"{fit.Model} by {fit.Estimator}");

    public override (string Header, string Text)[] Overview =>
        [("Fit", Title), ("N", $"{fit.N}"), ("R-squared", Show(fit.RSquared, 3)), ("Equation", fit.Equation)];

    protected override IEnumerable<RegressionResult> Fits => [fit];

    public static IEnumerable<Block> Estimates(RegressionResult fit)
    {
        // A spline's heights say less than its table.
        TermEstimate[] terms = fit.IsDescription ? [] : [.. fit.Terms.Skip(fit.Knots.Count)];
        return
        [
            new Block.Paragraph(fit.Equation),
            .. terms is [] ? [] : new[] { TermGrid(terms, fit.Model, fit.Sample, fit.Alpha) },
            .. TurningPoints(fit),
            .. fit.IsSpline ? CurveGrid(fit) : [],
        ];
    }

    public static IEnumerable<Block> TurningPoints(RegressionResult fit) =>
        fit.Shape is string shape
            ? [new Block.Paragraph(shape)]
            : fit.TurningPoints.Select(point => new Block.Paragraph(
                Describe(point, fit.Sample.Labels.XName, fit.Alpha)
            ));

    /// <summary>
    /// What a polynomial's coefficient multiplies; null for any other term, which has a name of its own.
    /// </summary>
    public static string? ColumnOf(TermEstimate term, string model, Sample sample) =>
        PolynomialModel
            .ColumnsOf(model, sample.Labels.XName)
            .Where((_, power) => term.Name == $"b{power}")
            .FirstOrDefault();

    public static Block TermGrid(IEnumerable<TermEstimate> terms, string model, Sample sample, double alpha)
    {
        string[] Cells(TermEstimate term) =>
            [
                ColumnOf(term, model, sample) is string column
                    ? $"{term.Name} ({column})"
                    : TermBuilder.LabelOf(term.Name, sample),
                Show(term.Estimate, 5),
                ResultText.Number(term.StandardError, 3),
                ResultText.Number(term.Lower, 4),
                ResultText.Number(term.Upper, 4),
                term.PValue is double p ? TestResult.TextOf(p) : "",
            ];
        return new Block.Grid(
            ["Term", "Estimate", "Std. error", $"{ShowPercent(1 - alpha)} from", "to", "p"],
            [.. terms.Select(Cells)]
        );
    }

    public static string Describe(TurningPoint point, string xName, double alpha)
    {
        string interval = point is { Lower: double lower, Upper: double upper }
            ? $"{ShowPercent(1 - alpha)} interval {Show(lower)} to {Show(upper)}"
            : "no interval";
        string level = point.Level is double unlogged ? $"; {Show(unlogged)} before logs" : "";
        return $"The {point.Kind.ToLowerInvariant()} is at {xName} = {Show(point.X)} "
            + $"({interval}{level}), {(point.InRange ? "inside" : "outside")} the data.";
    }

    public override IEnumerable<Block> Blocks() =>
        [
            new Block.Paragraph(ResultText.Heading(fit), Quiet: true),
            new Block.Paragraph(
                $"{fit.Model} by {fit.Estimator}{(fit.IsDescription ? ", a description only" : "")}, R-squared "
                    + $"{Show(fit.RSquared)}{(fit.Converged ? "" : ", NOT CONVERGED")}",
                Quiet: true
            ),
            .. Estimates(fit),
            .. fit.Evidence is RelationEvidence evidence && (evidence.IsShown || fit.IsDescription)
                ? [new Block.Paragraph(RelationWords.Of(evidence, fit.Sample))]
                : Array.Empty<Block>(),
            .. fit.Curve is [] || fit.IsSpline ? [] : CurveGrid(fit),
            new Block.Figures(),
        ];

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Tested(fit, work)];

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Fit, () =>
                !fit.IsSpline
                    ? SeriesCharts.Fit(fit.Sample, [(fit.Model, fit.FittedModel)], work, fit)
                    : ShapeChart.Of(fit)
            ),
            new(PlotKind.Residuals, () => TimeCharts.Residuals(fit.Sample, fit.Model, fit.Residuals)),
        ];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<RegressionResult>(all, other => (other.Group, other.N, other.Sample.X[0], other.Sample.Y[^1]))
            is [_, _, ..] fits
            ? [Curves(fits, work)]
            : base.PicturesWith(all, work);

    private static Picture Curves(RegressionResult[] fits, Work work) =>
        new(PlotKind.Fit, () =>
            SeriesCharts.Fit(fits[0].Sample, [.. fits.Select(fit => (fit.Model, fit.FittedModel))], work)
        );

    private static Block[] CurveGrid(RegressionResult fit)
    {
        static string Interval(double? lower, double? upper, int digits) =>
            lower is null ? "" : $"{ResultText.Number(lower, digits)} to {ResultText.Number(upper, digits)}";
        static string[] Cells(CurvePoint point) =>
            [
                Show(point.X),
                Show(point.Fit),
                Interval(point.Lower, point.Upper, 4),
                Show(point.Slope, 3),
                Interval(point.SlopeLower, point.SlopeUpper, 3),
            ];
        string level = ShowPercent(1 - fit.Alpha);
        Control[] columns = fit.Sample.Columns();
        string[] Kept(string[] row) => fit.Curve[0].Lower is null ? [row[0], row[1], row[3]] : row;
        string x = fit.IsInOriginalUnits ? columns[0].OriginalName : columns[0].Name;
        string slope =
            columns is [{ IsLogged: true }, { IsLogged: true }, ..] ? "Elasticity"
            : fit.IsInOriginalUnits ? $"Slope {(columns[0].IsLogged ? "in log x" : "of log y")}"
            : "Slope";
        return
        [
            new Block.Grid(Kept([x, "Fit", level, slope, level]), [.. fit.Curve.Select(Cells).Select(Kept)])
            {
                StandsApart = true,
            },
        ];
    }
}
