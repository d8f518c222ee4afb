using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// Kernel regression with the band fit +- z sigma sqrt(sum of squared weights). With a nonstationary x this form holds
/// under endogeneity and serial correlation as the sample grows (Wang and Phillips, 2009). A local mean is also off by
/// the slope times the lopsidedness of its window, which is added in quadrature. Neither band covers the bias from
/// curvature.
/// </summary>
internal static class KernelRegression
{
    private const double FarFromData = 3;

    /// <summary>At the given points, or at every observed x in time order.</summary>
    public static KernelPoint[] Run(
        Sample sample,
        BandwidthChoice choice,
        Smoother smoother,
        double[]? at,
        double alpha,
        Work work
    )
    {
        sample.RequireUsable(ModelFit.ShortestForTests, "kernel regression");
        Require.Level(alpha);
        Array.ForEach(at ?? [], x => Require.Between("At", x, -Sample.LargestMagnitude, Sample.LargestMagnitude));
        Bandwidth bandwidth = choice.Resolve(sample, BandwidthRule.Lcv, work, smoother);
        double h = bandwidth.Value;
        SmoothingData data = new SmoothingData(sample.Length, SmoothingData.KeepEveryPoint).Load(sample.X, sample.Y);
        KernelSmoother wide = new(data, Smoother.LocalLinear);
        KernelSmoother narrow = new(data, Smoother.LocalLinear);
        wide.Compute(h);
        narrow.Compute(h / Math.Sqrt(2));

        double squares = 0;
        double freedom = 0;
        for (int j = 0; j < sample.Length; j++)
        {
            squares += wide.Residual(j) * wide.Residual(j);
            freedom +=
                1
                - (2 * wide[j].Weights(Smoother.LocalLinear).Level)
                + wide[j].SquaredWeights(Smoother.LocalLinear, narrow[j]);
        }

        double z = -Normal.InvCDF(0, 1, alpha / 2);
        double? variance = freedom >= 1 ? squares / freedom : null;
        List<string> notes = [.. sample.Notes, .. bandwidth.Notes];
        if (variance is null)
        {
            notes.Add($"At bandwidth {Show(h)} the smooth passes through nearly every point, so no band can be given.");
        }

        if (at?.Count(x => NearestDistance(data, x) > FarFromData * h) is int far and > 0)
        {
            notes.Add(
                $"At {ShowCount(far, "point")} the nearest observation is over "
                    + $"{FarFromData} bandwidths away; the fit there is an extrapolation."
            );
        }

        KernelCurve curve = new(sample, h, smoother, alpha, new NoteCollection(notes));
        KernelPoint[] points = new KernelPoint[at?.Length ?? sample.Length];
        work.For("Smoothing", points.Length, i =>
        {
            (LocalMoments moments, LocalMoments squared, double origin) = at is null
                ? (wide[data.Rank[i]], narrow[data.Rank[i]], sample.Y[i])
                : (MomentsAt(data, at[i], h), MomentsAt(data, at[i], h / Math.Sqrt(2)), data.MeanY);
            double lopsided = moments.Fit(smoother) - moments.Fit(Smoother.LocalLinear);
            double? halfWidth = variance is double noise
                ? z * Math.Sqrt((noise * moments.SquaredWeights(smoother, squared)) + (lopsided * lopsided))
                : null;
            points[i] = new KernelPoint(curve, (at ?? sample.X)[i], origin + moments.Fit(smoother), halfWidth);
        });
        return points;
    }

    /// <summary>The padded index of the first point that is not below x.</summary>
    private static int Locate(SmoothingData data, double x)
    {
        int found = data.Points.Values.BinarySearch(x);
        return SortedPoints.Padding + (found < 0 ? ~found : found);
    }

    private static double NearestDistance(SmoothingData data, double x)
    {
        int above = Locate(data, x);
        return Math.Min(data.Points.Padded[above] - x, x - data.Points.Padded[above - 1]);
    }

    private static LocalMoments MomentsAt(SmoothingData data, double x, double bandwidth)
    {
        double nearest = NearestDistance(data, x) / bandwidth;
        int above = Locate(data, x);
        LocalMoments sums = default;
        for (int direction = -1; direction <= 1; direction += 2)
        {
            for (int k = direction < 0 ? above - 1 : above; ; k += direction)
            {
                double d = (data.Points.Padded[k] - x) / bandwidth;
                double w = Math.Exp(-(d - nearest) * (d + nearest) / 2);
                if (!(w > 1e-20))
                {
                    break;
                }

                sums = new LocalMoments(
                    sums.W0 + w,
                    sums.W1 + (w * d),
                    sums.W2 + (w * d * d),
                    sums.Y0 + (w * data.Y[k]),
                    sums.Y1 + (w * d * data.Y[k])
                );
            }
        }

        return sums;
    }
}
