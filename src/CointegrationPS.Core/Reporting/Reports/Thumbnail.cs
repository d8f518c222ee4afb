using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Reporting.Reports;

/// <summary>
/// y against x in time order, too small for axes, with the curve if one is supported. It holds nothing but numbers.
/// </summary>
internal static class Thumbnail
{
    private const int Width = 120;
    private const int Height = 70;
    private const int MostPoints = 300;

    public static string Of(AnalysisResult result)
    {
        Sample sample = result.Focus?.Tested.Net ?? result.Sample;
        ((double left, double right), (double bottom, double top)) = (Vectors.Range(sample.X), Vectors.Range(sample.Y));
        double Across(double x) => 3 + ((Width - 6) * (x - left) / (right - left));
        double Down(double y) => Height - 3 - ((Height - 6) * (y - bottom) / (top - bottom));
        string Line(IEnumerable<(double X, double Y)> points, string cssClass)
        {
            IEnumerable<string> places = points
                .Where(point => double.IsFinite(point.Y))
                .Select(point => FormattableString.Invariant($"{Across(point.X):F1},{Down(point.Y):F1}"));
            return $"<polyline class=\"{cssClass}\" points=\"{string.Join(' ', places)}\"/>";
        }

        string data = Line(
            sample.X.Zip(sample.Y).Where((_, row) => row % (1 + (sample.Length / MostPoints)) == 0),
            "data"
        );
        string curve = result.Supported is ModelAnalysis model
            ? Line(
                MathNet.Numerics.Generate.LinearSpaced(30, left, right).Select(x => (x, model.Tested.Curve.ValueAt(x))),
                "curve"
            )
            : "";
        return $"<svg viewBox=\"0 0 {Width} {Height}\" aria-hidden=\"true\">{data}{curve}</svg>";
    }
}
