using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// Least squares for exp(-theta |x|). The objective can be flat or have several minima, so a grid brackets each of them
/// and Newton's method, kept inside the bracket, finishes it. The loss is the sum of g (g - 2y): the sum of squares
/// less a constant.
/// </summary>
internal sealed class ExponentialRefitter(int length) : IRefitter
{
    private const int NegativeSteps = 8;
    private const int MostDoublings = 56;

    // Padding has |x| = 0 and y = 1, which every theta fits exactly.
    private readonly Lanes[] _distance = new Lanes[Simd.RoundUp(length) / Simd.Width];
    private readonly Lanes[] _response = new Lanes[Simd.RoundUp(length) / Simd.Width];
    private readonly Lanes[] _curve = new Lanes[Simd.RoundUp(length) / Simd.Width];
    private readonly Lanes[] _lossLanes = new Lanes[NegativeSteps + 1 + MostDoublings];
    private readonly double[] _grid = new double[NegativeSteps + 1 + MostDoublings];
    private readonly double[] _loss = new double[NegativeSteps + 1 + MostDoublings];

    [MethodImpl(Simd.Kernel)]
    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        double theta = Search(x, y).Theta;
        for (int i = 0; i < _curve.Length; i++)
        {
            _curve[i] = _response[i] - Simd.Exp(_distance[i] * -theta);
        }

        MemoryMarshal.Cast<Lanes, double>(_curve.AsSpan())[..length].CopyTo(residuals);
        return true;
    }

    [MethodImpl(Simd.Kernel)]
    public (double Theta, bool OnBoundary) Search(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        (double nearest, double farthest) = Load(x, y);
        if (farthest == 0)
        {
            return (0, true);
        }

        // Below the lowest theta the farthest point alone costs more than a curve of zeros; above the highest the curve
        // is zero.
        double negativeStep = Math.Log((2 * Math.Sqrt(Vectors.SumOfSquares(y))) + 2) / farthest / NegativeSteps;
        double firstPositive = 0.25 / farthest;
        int count = ScanGrid(
            negativeStep,
            firstPositive,
            Math.Min(MostDoublings, Math.ILogB(40 / nearest / firstPositive) + 2)
        );

        (double Theta, double Loss, bool OnBoundary) best = (_grid[count - 1], _loss[count - 1], true);
        for (int g = 0; g < count - 1; g++)
        {
            if (_loss[g] < _loss[g + 1] && (g == 0 || _loss[g] <= _loss[g - 1]))
            {
                (double theta, double loss) = Polish(_grid[Math.Max(g - 1, 0)], _grid[g], _grid[g + 1]);
                best = loss < best.Loss ? (theta, loss, false) : best;
            }
        }

        return (best.Theta, best.OnBoundary);
    }

    [MethodImpl(Simd.Kernel)]
    private (double Nearest, double Farthest) Load(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        _response[^1] = Lanes.One;
        y.CopyTo(MemoryMarshal.Cast<Lanes, double>(_response.AsSpan()));
        Span<double> distance = MemoryMarshal.Cast<Lanes, double>(_distance.AsSpan());
        double nearest = double.MaxValue;
        double farthest = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double value = distance[i] = Math.Abs(x[i]);
            farthest = double.MaxNative(farthest, value);
            nearest = value > 0 ? double.MinNative(nearest, value) : nearest;
        }

        return (nearest, farthest);
    }

    /// <summary>
    /// Equal steps below zero multiply the curve by a fixed factor and doublings above it square the curve, so two
    /// exponentials serve the whole grid.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private int ScanGrid(double negativeStep, double firstPositive, int doublings)
    {
        Span<Lanes> loss = _lossLanes.AsSpan(0, NegativeSteps + 1 + doublings);
        loss.Clear();
        for (int i = 0; i < _distance.Length; i++)
        {
            Lanes real = Simd.First(length - (i * Simd.Width));
            Lanes twiceY = _response[i] + _response[i];
            Lanes factor = Simd.Exp(_distance[i] * negativeStep);
            Lanes curve = Lanes.One & real;
            for (int g = NegativeSteps; g >= 0; g--, curve *= factor)
            {
                loss[g] = Simd.Fma(curve, curve - twiceY, loss[g]);
            }

            curve = Simd.Exp(_distance[i] * -firstPositive) & real;
            for (int g = NegativeSteps + 1; g < loss.Length; g++)
            {
                loss[g] = Simd.Fma(curve, curve - twiceY, loss[g]);
                curve = (curve * curve) & Vector512.GreaterThan(curve, Simd.All(1e-50));
            }
        }

        for (int g = 0; g < loss.Length; g++)
        {
            _grid[g] =
                g <= NegativeSteps
                    ? (g - NegativeSteps) * negativeStep
                    : firstPositive * (1L << (g - NegativeSteps - 1));
            _loss[g] = Vector512.Sum(loss[g]);
        }

        return loss.Length;
    }

    [MethodImpl(Simd.Kernel)]
    private (double Theta, double Loss) Polish(double low, double theta, double high)
    {
        double width = high - low;
        for (int iteration = 0; ; iteration++)
        {
            Lanes loss = Lanes.Zero;
            Lanes slopes = Lanes.Zero;
            Lanes curvatures = Lanes.Zero;
            for (int i = 0; i < _distance.Length; i++)
            {
                Lanes curve = Simd.Exp(_distance[i] * -theta) & Simd.First(length - (i * Simd.Width));
                Lanes residual = _response[i] - curve;
                Lanes weighted = _distance[i] * curve;
                loss -= curve * (residual + _response[i]);
                slopes = Simd.Fma(weighted, residual, slopes);
                curvatures = Simd.Fma(weighted * _distance[i], curve - residual, curvatures);
            }

            double slope = Vector512.Sum(slopes);
            double curvature = Vector512.Sum(curvatures);
            (low, high) = slope > 0 ? (low, theta) : (theta, high);
            double newton = theta - (slope / curvature);
            bool inside = curvature > 0 && newton >= low && newton <= high;

            // Newton's error is about the square of its last step.
            if ((inside && Math.Abs(newton - theta) < 1e-7 * width) || high - low < 1e-13 * width || iteration == 100)
            {
                return (inside ? newton : theta, Vector512.Sum(loss));
            }

            theta = inside ? newton : (low + high) / 2;
        }
    }
}
