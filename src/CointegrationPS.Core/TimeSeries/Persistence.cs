using CointegrationPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// How long deviations last. The part of today's deviation that is expected to be left after a lag is the
/// autocorrelation at that lag, and the half-life is the lag at which its size falls to a half for good, interpolated
/// between points.
/// </summary>
internal static class Persistence
{
    /// <summary>That of white noise, which is gone at the next point.</summary>
    public const double ShortestHalfLife = 0.5;

    private const double Half = 0.5;

    /// <summary>A sample's autocorrelation must stay below a half for so many lags.</summary>
    private const int LongestSeason = 12;

    /// <summary>Longer lags are tried in steps of this share, so that the search costs N log N.</summary>
    private const double LagStep = 0.05;

    /// <summary>Burg's estimate, which lies between -1 and 1 and does not shrink with the lag.</summary>
    public static double Autocorrelation(ReadOnlySpan<double> deviations, int lag) =>
        2
        * Vectors.Dot(deviations[lag..], deviations)
        / (Vectors.SumOfSquares(deviations[lag..]) + Vectors.SumOfSquares(deviations[..^lag]));

    /// <summary>From the sample's own autocorrelations; null if it is beyond half of the sample.</summary>
    public static double? ObservedHalfLife(double[] deviations, int lookAhead = LongestSeason)
    {
        IEnumerable<(int, double)> Autocorrelations()
        {
            for (int lag = 1; lag <= deviations.Length / 2; lag += 1 + (int)(LagStep * lag))
            {
                yield return (lag, Autocorrelation(deviations, lag));
            }
        }

        return LastHalf(Autocorrelations(), lookAhead);
    }

    /// <summary>That of a stationary autoregression; null if it is beyond the longest lag.</summary>
    public static double? HalfLife(double[] coefficients, int longest) =>
        LastHalf(Autocorrelations(coefficients, longest).Index().Skip(1), longest);

    /// <summary>Whether deviations keep their sign until half is gone, and do not come back with a cycle.</summary>
    public static bool FallsSteadily(double[] coefficients, int longest) =>
        !Autocorrelations(coefficients, longest).SkipWhile(value => value > Half).Any(value => Math.Abs(value) > Half);

    /// <summary>
    /// An autoregression's, from lag 0: Yule and Walker's equations give the first, and it continues them.
    /// </summary>
    public static double[] Autocorrelations(double[] coefficients, int longest)
    {
        int order = coefficients.Length;
        Matrix<double> equations = Matrix<double>.Build.DenseIdentity(order);
        for (int lag = 1; lag <= order; lag++)
        {
            foreach (int other in Enumerable.Range(1, order).Where(other => other != lag))
            {
                equations[lag - 1, Math.Abs(lag - other) - 1] -= coefficients[other - 1];
            }
        }

        double[] first = [1, .. equations.Solve(Vector<double>.Build.Dense(coefficients))];
        double[] all = new double[Math.Max(longest, order) + 1];
        Autoregression.Filter(first, coefficients).CopyTo(all, 0);
        new Recursion(coefficients).Run(all);
        return all[..(longest + 1)];
    }

    private static double? LastHalf(IEnumerable<(int Lag, double Autocorrelation)> byLag, int lookAhead)
    {
        (int lastLag, double lastSize, double? crossing) = (0, 1, null);
        foreach ((int lag, double autocorrelation) in byLag)
        {
            double size = Math.Abs(autocorrelation);
            crossing =
                size > Half ? null : crossing ?? double.Lerp(lastLag, lag, (lastSize - Half) / (lastSize - size));
            (lastLag, lastSize) = (lag, size);
            if (lag >= crossing + lookAhead)
            {
                break;
            }
        }

        return crossing;
    }
}
