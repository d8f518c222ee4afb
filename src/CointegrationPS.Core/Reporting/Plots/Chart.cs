using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace CointegrationPS.Reporting.Plots;

/// <summary>A chart in the house style. All text enters through here and is made safe for OxyPlot and XML.</summary>
internal sealed class Chart
{
    public const int MostSeries = 14;
    private const int MostPoints = 1500;

    /// <summary>
    /// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes differ too, for print.
    /// </summary>
    private static readonly OxyColor[] Palette =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse),
    ];
    private static readonly LineStyle[] Dashes =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.DashDot,
        LineStyle.LongDash,
    ];

    public Chart(string title, string xTitle, string yTitle, Axis? xAxis = null, Axis? yAxis = null)
    {
        Title = title;
        Model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new OxyThickness(10, 10, 22, 10),
        };
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 22,
                LegendItemSpacing = 4,
                LegendLineSpacing = 4,
            }
        );
        X = AddAxis(xAxis, AxisPosition.Bottom, xTitle);
        Y = AddAxis(yAxis, AxisPosition.Left, yTitle);
        X.IntervalLength = 65;
        Y.IntervalLength = 32;
    }

    public string Title { get; set; }

    public PlotModel Model { get; }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>Room beyond the usual size, for long lists of labels.</summary>
    public (int Width, int Height) ExtraSize { get; set; }

    public static OxyColor Colour(int index) => Palette[index % Palette.Length];

    /// <summary>Shortens a label, and keeps ^{ and _{ from being taken for markup.</summary>
    public static string Label(string text, int longest = 44)
    {
        string shortened = text.Length > longest ? text[..(longest - 1)] + "…" : text;
        return LeftToRight.Kept(shortened).Replace("^{", "^\u200B{").Replace("_{", "_\u200B{");
    }

    public void Line(string? name, IEnumerable<(double X, double Y)> points, int style, double thickness = 2)
    {
        LineSeries series = new()
        {
            Title = Named(name),
            Color = Colour(style),
            LineStyle = Dashes[style % Dashes.Length],
            StrokeThickness = thickness,
        };
        series.Points.AddRange(Envelope([.. points.Select(point => new DataPoint(point.X, point.Y))]));
        Model.Series.Add(series);
    }

    /// <summary>A function where it is finite.</summary>
    public void Curve(string? name, double[] grid, Func<double, double> function, int style) =>
        Line(name, grid.Select(x => (X: x, Y: function(x))).Where(point => double.IsFinite(point.Y)), style);

    public void Dots(string? name, IEnumerable<(double X, double Y)> points, OxyColor colour, double size)
    {
        ScatterSeries series = new()
        {
            Title = Named(name),
            MarkerType = MarkerType.Circle,
            MarkerSize = size,
            MarkerFill = colour,
        };
        series.Points.AddRange(Scatter([.. points.Select(point => new ScatterPoint(point.X, point.Y))]));
        Model.Series.Add(series);
    }

    public void Highlight(string name, double x, double y) => Dots(name, [(x, y)], Colour(1), 5);

    /// <summary>Makes y a list of named rows, from 0 at the top.</summary>
    public void ListDown(string[] names)
    {
        (Y.Minimum, Y.Maximum, Y.MajorStep, Y.MinorStep) = (-0.7, names.Length - 0.3, 1, 1);
        (Y.StartPosition, Y.EndPosition) = (1, 0);
        Y.LabelFormatter = place => names.ElementAtOrDefault((int)Math.Round(place)) ?? "";
    }

    public void Band(
        string? name,
        IReadOnlyList<(double X, double Lower, double Upper)> points,
        byte opacity = 70,
        int colour = 0
    )
    {
        AreaSeries series = new()
        {
            Title = Named(name),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(opacity, Colour(colour)),
        };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Lower)));
        series.Points2.AddRange(points.Select(point => new DataPoint(point.X, point.Upper)));
        Model.Series.Add(series);
    }

    public void Bars(string? name, double start, double width, double[] heights)
    {
        RectangleBarSeries series = new()
        {
            Title = Named(name),
            FillColor = Colour(5),
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
        };
        foreach ((int bin, double height) in heights.Index().Where(entry => entry.Item > 0))
        {
            series.Items.Add(new RectangleBarItem(start + (bin * width), 0, start + ((bin + 1) * width), height));
        }

        Model.Series.Add(series);
    }

    /// <summary>A straight mark that is named in the legend, where its label cannot collide with anything.</summary>
    public void Rule(string? name, (double X, double Y) from, (double X, double Y) to, bool strong = false) =>
        Model.Series.Add(
            new LineSeries
            {
                Title = Named(name),
                Color = strong ? Colour(1) : OxyColors.Black,
                LineStyle = strong ? LineStyle.Solid : LineStyle.Dot,
                StrokeThickness = strong ? 2.5 : 1.5,
                Points = { new DataPoint(from.X, from.Y), new DataPoint(to.X, to.Y) },
            }
        );

    private static string? Named(string? name) => name is null ? null : Label(name, 60);

    /// <summary>The lowest and highest point of each stretch, so that thinning a long line hides no spike.</summary>
    private static IEnumerable<DataPoint> Envelope(IReadOnlyList<DataPoint> points) =>
        points.Count <= MostPoints
            ? points
            : points
                .Chunk((2 * points.Count / MostPoints) + 1)
                .SelectMany(chunk =>
                    new[] { chunk.MinBy(point => point.Y), chunk.MaxBy(point => point.Y) }.OrderBy(point => point.X)
                );

    /// <summary>One point for each cell of a fine grid, so that thinning a cloud hides no outlier.</summary>
    private static IEnumerable<ScatterPoint> Scatter(IReadOnlyList<ScatterPoint> points)
    {
        if (points.Count <= MostPoints)
        {
            return points;
        }

        (double left, double right) = (points.Min(point => point.X), points.Max(point => point.X));
        (double bottom, double top) = (points.Min(point => point.Y), points.Max(point => point.Y));
        return points.DistinctBy(point =>
            ((int)(120 * (point.X - left) / (right - left)), (int)(70 * (point.Y - bottom) / (top - bottom)))
        );
    }

    private Axis AddAxis(Axis? axis, AxisPosition position, string title)
    {
        axis ??= new LinearAxis();
        (axis.Position, axis.Title, axis.ClipTitle, axis.AxisTitleDistance) = (
            position,
            title,
            false,
            position == AxisPosition.Left ? 14 : 6
        );
        (axis.MinorTickSize, axis.MinimumPadding, axis.MaximumPadding, axis.TicklineColor) = (
            0,
            0.03,
            0.03,
            OxyColors.Gray
        );
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#ECECEC"));
        axis.StringFormat ??= "G9";
        Model.Axes.Add(axis);
        return axis;
    }
}
