using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// The local moments at every observed x, by the Gauss transform where windows are crowded and by sorted windows
/// elsewhere. Y is measured from the point's own, so a tiny residual keeps its digits. Reusable, for one thread.
/// </summary>
internal sealed class KernelSmoother(SmoothingData data, Smoother smoother)
{
    private const double Cutoff = 45;
    private readonly GaussTransform _transform = new(data.Points);
    private readonly double[] _ones = [.. Enumerable.Repeat(1.0, data.Y.Length)];
    private readonly double[] _w0 = new double[data.Y.Length];
    private readonly double[] _y0 = new double[data.Y.Length];
    private readonly double[] _w1 = new double[smoother == Smoother.LocalLinear ? data.Y.Length : 0];
    private readonly double[] _w2 = new double[smoother == Smoother.LocalLinear ? data.Y.Length : 0];
    private readonly double[] _y1 = new double[smoother == Smoother.LocalLinear ? data.Y.Length : 0];

    private bool IsLinear => smoother == Smoother.LocalLinear;

    /// <summary>The moments at the j-th smallest x, after <see cref="Compute"/>.</summary>
    public LocalMoments this[int j] =>
        IsLinear ? new(_w0[j], _w1[j], _w2[j], _y0[j], _y1[j]) : new(_w0[j], 0, 0, _y0[j], 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Residual(int j) => IsLinear ? -this[j].Fit(smoother) : -_y0[j] / _w0[j];

    /// <summary>y less the smooth, in time order.</summary>
    public void Residuals(double bandwidth, Span<double> residuals)
    {
        Compute(bandwidth);
        for (int j = 0; j < residuals.Length; j++)
        {
            residuals[data.Points.Order[j]] = Residual(j);
        }
    }

    [MethodImpl(Simd.Kernel)]
    public void Compute(double bandwidth)
    {
        bool transformed = _transform.Partition(bandwidth);
        if (transformed)
        {
            Transform(bandwidth);
        }

        double span = (data.Points.Values[^1] - data.Points.Values[0]) / bandwidth;
        double leastVariance = 0.01 * Math.Clamp(span * span, 1e-4, 1);
        for (int j = 0; j < data.Points.Count; j += Simd.Width)
        {
            if (!transformed || !IsAccurate(j, leastVariance))
            {
                Windows(j, bandwidth);
            }
        }
    }

    /// <summary>The transform's error is absolute, so a point with little weight around it is done directly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAccurate(int first, double leastVariance)
    {
        double least = data.Gap == SmoothingData.KeepEveryPoint ? 1.01 : 0.01 * (1 + data.Gap);
        for (int j = first; j < Math.Min(first + Simd.Width, data.Points.Count); j++)
        {
            if (_w0[j] < least || (IsLinear && this[j].Variance * Math.Min(1, _w0[j]) < leastVariance))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The transform's first derivative is the sum of w d, and its second the sum of w (d^2 - 1).</summary>
    [MethodImpl(Simd.Kernel)]
    private void Transform(double bandwidth)
    {
        _transform.Evaluate(_ones, IsLinear ? [_w0, _w1, _w2] : [_w0]);
        _transform.Evaluate(data.Y, IsLinear ? [_y0, _y1] : [_y0]);
        Lanes self = data.Gap == SmoothingData.KeepEveryPoint ? Lanes.Zero : Lanes.One;
        for (int j = 0; j < data.Points.Count; j += Simd.Width)
        {
            Lanes own = Simd.Load(data.Y, SortedPoints.Padding + j);
            Lanes weight = Simd.Load(_w0, j);
            Simd.Store(Simd.Fma(-own, weight, Simd.Load(_y0, j)), _y0, j);
            Simd.Store(weight - self, _w0, j);
            if (IsLinear)
            {
                Simd.Store(Simd.Load(_w2, j) + weight, _w2, j);
                Simd.Store(Simd.Fma(-own, Simd.Load(_w1, j), Simd.Load(_y1, j)), _y1, j);
            }
        }

        for (int lag = 1; lag <= data.Gap; lag++)
        {
            for (int time = lag; time < data.Points.Count; time++)
            {
                RemovePair(data.Rank[time], data.Rank[time - lag], bandwidth);
            }
        }
    }

    private void RemovePair(int j, int k, double bandwidth)
    {
        double distance = (data.Points.Values[k] - data.Points.Values[j]) / bandwidth;
        double rise = data.Y[SortedPoints.Padding + k] - data.Y[SortedPoints.Padding + j];
        double weight = Math.Exp(-distance * distance / 2);
        foreach ((int point, int sign) in (ReadOnlySpan<(int, int)>)[(j, 1), (k, -1)])
        {
            _w0[point] -= weight;
            _y0[point] -= sign * weight * rise;
            if (IsLinear)
            {
                _w1[point] -= sign * weight * distance;
                _w2[point] -= weight * distance * distance;
                _y1[point] -= weight * distance * rise;
            }
        }
    }

    /// <summary>Eight neighbouring points walk outwards together until every weight is negligible.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Windows(int first, double bandwidth)
    {
        ReadOnlySpan<double> x = data.Points.Padded;
        ReadOnlySpan<double> y = data.Y;
        ReadOnlySpan<double> time = data.Time;
        int j = SortedPoints.Padding + first;
        Lanes inverse = Simd.All(1 / bandwidth);
        Lanes xj = Simd.Load(x, j),
            yj = Simd.Load(y, j),
            timeJ = Simd.Load(time, j);
        Lanes nearest = Simd.Load(data.Nearest, j) * inverse;
        Lanes gap = Simd.All(data.Gap);
        Lanes w0 = Lanes.Zero,
            w1 = Lanes.Zero,
            w2 = Lanes.Zero,
            y0 = Lanes.Zero,
            y1 = Lanes.Zero;
        for (int direction = -1; direction <= 1; direction += 2)
        {
            for (int k = direction < 0 ? j - 1 : j; ; k += direction)
            {
                Lanes distance = (Simd.Load(x, k) - xj) * inverse;
                Lanes exponent = (distance - nearest) * (distance + nearest) * -0.5;
                if (!Vector512.GreaterThanAny(exponent, Simd.All(-Cutoff)))
                {
                    break;
                }

                Lanes weight =
                    Simd.Exp(exponent) & Vector512.GreaterThan(Vector512.Abs(Simd.Load(time, k) - timeJ), gap);
                Lanes rise = Simd.Load(y, k) - yj;
                w0 += weight;
                y0 = Simd.Fma(weight, rise, y0);
                if (IsLinear)
                {
                    distance &= Vector512.GreaterThan(weight, Lanes.Zero);
                    Lanes moment = weight * distance;
                    w1 += moment;
                    w2 = Simd.Fma(moment, distance, w2);
                    y1 = Simd.Fma(moment, rise, y1);
                }
            }
        }

        Simd.Store(w0, _w0, first);
        Simd.Store(y0, _y0, first);
        if (IsLinear)
        {
            Simd.Store(w1, _w1, first);
            Simd.Store(w2, _w2, first);
            Simd.Store(y1, _y1, first);
        }
    }
}
