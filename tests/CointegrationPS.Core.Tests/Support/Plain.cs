using CointegrationPS.Data;
using CointegrationPS.Simulation;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Tests.Support;

/// <summary>
/// The methods as their formulas read, with every pair visited. The fast paths are compared with these.
/// </summary>
internal static class Plain
{
    /// <summary>A series with an awkward origin, unit and bandwidth, and sometimes ties.</summary>
    public static (Sample Sample, double Bandwidth) Awkward(int seed, int length)
    {
        var random = new Random(seed);
        double Pick(params double[] values) => values[random.Next(values.Length)];
        var sample = Simulate(
            Design(length, Pick(0, 0.4)) with
            {
                Departure = seed % 3 == 0 ? Departure.Square : Departure.None,
                Drift = Pick(0, 0, 1),
            },
            seed
        );
        var (scale, shift, yScale, yShift) = (Pick(1, 1e-9, 1e12), Pick(0, 2000), Pick(1, 1e-12, 1e9), Pick(0, -500));
        var x = sample.X.Select(value => scale * ((seed % 4 == 1 ? Math.Round(value, 1) : value) + shift)).ToArray();
        var y = sample.Y.Select(value => yScale * (value + yShift)).ToArray();
        double[] bandwidths = [1e-4, 0.02, 0.3, 2, 10, 300];
        return (new Sample(x, y), scale * bandwidths[seed % bandwidths.Length]);
    }

    public static double[] Residuals(double[] x, double[] y, int degree)
    {
        var (mean, range) = (x.Average(), x.Max() - x.Min());
        var powers = Enumerable
            .Range(0, degree + 1)
            .Select(power => x.Select(value => Math.Pow((value - mean) / range, power)).ToArray());
        return Residuals([.. Vector<double>.Build.Dense(y) - y.Average()], [.. powers]);
    }

    public static double[] Residuals(double[] response, params double[][] columns)
    {
        var (design, y) = (Matrix<double>.Build.DenseOfColumnArrays(columns), Vector<double>.Build.Dense(response));
        return [.. y - (design * design.QR().Solve(y))];
    }

    /// <summary>
    /// Z is unchanged by a common factor in the weights, so they are taken relative to the closest pair's.
    /// </summary>
    public static double Snu(double[] x, double[] u, double h)
    {
        var sorted = x.Order().ToArray();
        var gap = sorted.Zip(sorted[1..], (a, b) => b - a).Min();
        var (sum, squares) = (0.0, 0.0);
        for (var j = 0; j < x.Length; j++)
        {
            for (var k = 0; k < j; k++)
            {
                var distance = Math.Abs(x[j] - x[k]);
                var term = u[j] * u[k] * Math.Exp(-(distance - gap) * (distance + gap) / (2 * h * h));
                (sum, squares) = (sum + (2 * term), squares + (2 * term * term));
            }
        }

        return sum / Math.Sqrt(2 * squares);
    }

    public static double Mhm(double[] x, double[] u, double h)
    {
        var sum = 0.0;
        for (var j = 0; j < x.Length; j++)
        {
            for (var k = 0; k < x.Length; k++)
            {
                sum += u[j] * u[k] * Math.Exp(-(x[j] - x[k]) * (x[j] - x[k]) / (4 * h * h));
            }
        }

        return sum * h / (2 * Math.Sqrt(Math.PI));
    }

    /// <summary>
    /// y less its smooth, leaving out the points within <paramref name="gap"/> in time; -1 leaves out none.
    /// </summary>
    public static double[] SmoothResiduals(double[] x, double[] y, double h, int gap, bool linear = false) =>
        [
            .. x.Select(
                (at, j) =>
                {
                    var kept = Enumerable
                        .Range(0, x.Length)
                        .Where(k => Math.Abs(k - j) > gap)
                        .Select(k => (D: (x[k] - at) / h, Y: y[k] - y[j]))
                        .ToArray();
                    var nearest = kept.Min(point => Math.Abs(point.D));
                    var weights = kept.Select(point => Math.Exp(-(point.D - nearest) * (point.D + nearest) / 2))
                        .ToArray();
                    double Mean(Func<(double D, double Y), double> term) =>
                        kept.Select((point, k) => weights[k] * term(point)).Sum() / weights.Sum();
                    var (meanD, meanY) = (Mean(point => point.D), Mean(point => point.Y));
                    return linear
                        ? (
                            meanD
                            * Mean(point => (point.D - meanD) * point.Y)
                            / Mean(point => (point.D - meanD) * (point.D - meanD))
                        ) - meanY
                        : -meanY;
                }
            ),
        ];
}
