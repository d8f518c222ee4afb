using CointegrationPS.Data;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation;

/// <summary>
/// A kernel's own band is for independent errors, and is far too narrow where x lingers and the errors persist. So it
/// is widened to take in the band of the spline, which allows for that but may smooth away a sharp feature.
/// </summary>
internal static class KernelBand
{
    private const int MostPlaces = 500;

    public static KernelPoint[] Widened(KernelPoint[] points, Work work)
    {
        (Sample sample, double alpha) = (points[0].Curve.Sample, points[0].Alpha);
        Estimate? spline = new Diagnosis(sample.X, sample.Positions, work).ReturnsQuickly
            ? null
            : CointegrationException.IfDataAllow(() =>
                LowFrequency.Of(new(sample, new(new SplineModel()), work), work)
            );
        if (spline is null)
        {
            return points;
        }

        // The band is smooth, so among many points it is found at some and joined by lines.
        double[] all = [.. points.Select(point => point.X).Order()];
        double[] places =
        [
            .. all.Where(
                    (_, i) => i % (1 + (all.Length / MostPlaces)) == 0 || i < MostPlaces || i >= all.Length - MostPlaces
                )
                .Distinct(),
        ];
        (double X, double Lower, double Upper)[] band = new CurveAtMeans(sample, spline.Model, spline.Law, alpha).Band(
            places
        );
        KernelPoint Spanning(KernelPoint point)
        {
            int found = Array.BinarySearch(places, point.X);
            (int below, int above) = found < 0 ? (~found - 1, ~found) : (found, found);
            double share = found < 0 ? (point.X - places[below]) / (places[above] - places[below]) : 0;
            return point.Spanning(
                double.Lerp(band[below].Lower, band[above].Lower, share),
                double.Lerp(band[below].Upper, band[above].Upper, share)
            );
        }

        return band.Length < places.Length ? points : Array.ConvertAll(points, Spanning);
    }
}
