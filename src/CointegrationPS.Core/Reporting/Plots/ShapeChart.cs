using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using OxyPlot.Axes;

namespace CointegrationPS.Reporting.Plots;

/// <summary>A spline with its bands and turning points. Logarithms are drawn as levels on a logarithmic axis.</summary>
internal static class ShapeChart
{
    /// <summary>The rivals are drawn beside it, moved as the data are by the spline's other terms.</summary>
    public static Chart Of(RegressionResult spline, params RegressionResult[] rivals)
    {
        (Sample sample, Control x, Control y) = (spline.Sample, spline.Sample.Columns()[0], spline.Sample.Columns()[1]);
        CurveAtMeans curve = new(sample, spline.FittedModel, spline.Law, spline.Alpha);
        string proviso =
            spline.IsDescription ? " (a description only)"
            : spline.PresumesRelation ? ", if there is a steady relation"
            : "";
        Chart chart = new(
            InGroup(spline.Group, $"The shape of the curve{proviso}"),
            Title(x, ""),
            Title(y, spline.FittedModel.Terms is [] ? "" : ", other terms at their means"),
            AxisFor(x),
            AxisFor(y)
        );
        (double X, double Y) Shown(double at, double height) => (x.InOriginalUnits(at), y.InOriginalUnits(height));
        double[] grid = SeriesCharts.GridOver(sample);
        CurvePoint[] points = Array.ConvertAll(grid, curve.At);
        void Band(string of, byte opacity, Func<CurvePoint, (double? Lower, double? Upper)> limits) =>
            chart.Band(
                $"{ShowPercent(1 - spline.Alpha)} band{of}",
                [
                    .. points.Select(point =>
                        (
                            x.InOriginalUnits(point.X),
                            y.InOriginalUnits(limits(point).Lower!.Value),
                            y.InOriginalUnits(limits(point).Upper!.Value)
                        )
                    ),
                ],
                opacity
            );
        if (spline.Law is not null)
        {
            Band("", 35, point => (point.Lower, point.Upper));
            Band(", apart from the overall level", 70, point => (point.ShapeLower, point.ShapeUpper));
        }

        SeriesCharts.AddData(
            chart,
            sample.X.Zip(spline.Residuals, (at, residual) => Shown(at, curve.Value(at) + residual)),
            sample.Length
        );
        chart.Line(spline.Model, points.Select(point => Shown(point.X, point.Fit)), 0, 2.5);
        foreach ((int index, RegressionResult rival) in rivals.Index())
        {
            CurveAtMeans other = new(sample, rival.FittedModel, null, rival.Alpha);
            double shift = Vectors.Mean([.. rival.Residuals]);
            chart.Line(Chart.Label(rival.Model, 30), grid.Select(at => Shown(at, other.Value(at) + shift)), index + 2);
        }

        foreach (TurningPoint turn in spline.TurningPoints)
        {
            (double at, double height) = Shown(turn.X, curve.Value(turn.X));
            if (turn is { Lower: double lower, Upper: double upper })
            {
                chart.Rule(null, (x.InOriginalUnits(lower), height), (x.InOriginalUnits(upper), height), strong: true);
            }

            chart.Highlight($"{turn.Kind} at {ShowRound(at, 3)}", at, height);
        }

        return chart;
    }

    private static string Title(Control column, string remark) =>
        $"{column.OriginalName}{remark}{(column.IsLogged ? " (log scale)" : "")}";

    private static RoundLogAxis? AxisFor(Control column) => column.IsLogged ? new() : null;

    /// <summary>Powers of ten alone would leave most series with one label, or none.</summary>
    private sealed class RoundLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            (int first, double decades) = (
                (int)Math.Floor(Math.Log10(ClipMinimum)),
                Math.Log10(ClipMaximum / ClipMinimum)
            );
            double[] multiples =
                decades > 3 ? [1]
                : decades > 1.3 ? [1, 2, 5]
                : [1, 1.5, 2, 3, 5, 7];
            IEnumerable<double> round =
                decades < 0.6
                    ? AxisUtilities.CreateTickValues(ClipMinimum, ClipMaximum, Step((ClipMaximum - ClipMinimum) / 8))
                    : Enumerable
                        .Range(first, (int)decades + 2)
                        .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)));
            majorLabelValues = majorTickValues = [
                .. round.Where(value => value >= ClipMinimum && value <= ClipMaximum),
            ];
            minorTickValues = [];
        }

        private static double Step(double least) =>
            ((double[])[1, 2, 5, 10])
                .Select(multiple => multiple * Math.Pow(10, Math.Floor(Math.Log10(least))))
                .First(step => step >= least);
    }
}
