using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// The polynomial fit of a moving block. With r the residual from an anchor block's fit and t that block's standardised
/// x, a later block's residual is r - q(t), a combination of r, 1, t, ... t^p, and its square one of r^2, r t^a and
/// t^a. These features are kept for each point, and q comes from moving sums of the second set.
/// </summary>
internal sealed class SlidingFit
{
    private readonly BlockSeries _blocks;
    private readonly PolynomialRefitter? _anchorFit;
    private readonly int _terms;
    private readonly double[] _sums;
    private readonly double[] _peaks;
    private readonly double[] _system;
    private readonly double[] _anchorResiduals;

    public SlidingFit(BlockSeries blocks, int capacity)
    {
        _blocks = blocks;
        _terms = blocks.Degree!.Value + 1;
        _anchorFit = _terms == 0 ? null : new PolynomialRefitter(_terms - 1, blocks.Size);
        SquareFeatures = [.. Enumerable.Range(0, Math.Max(1, 3 * _terms)).Select(_ => new double[capacity])];
        Features = [new double[capacity], .. SquareFeatures.Skip(1 + _terms).Take(_terms)];
        Coefficients = new double[Simd.RoundUp(Features.Length)];
        SquareCoefficients = new double[Simd.RoundUp(SquareFeatures.Length)];
        _sums = new double[SquareFeatures.Length];
        _peaks = new double[SquareFeatures.Length];
        _system = new double[_terms * (_terms + 1)];
        _anchorResiduals = new double[blocks.Size];
    }

    /// <summary>The block from whose start points are numbered.</summary>
    public int Anchor { get; private set; }

    public double[][] Features { get; }

    public double[][] SquareFeatures { get; }

    public double[] Coefficients { get; }

    public double[] SquareCoefficients { get; }

    public void MoveAnchor(int block)
    {
        Anchor = block;
        _anchorFit?.TryResiduals(
            _blocks.Sample.X.AsSpan(block, _blocks.Size),
            _blocks.Response.AsSpan(block, _blocks.Size),
            _anchorResiduals
        );
        Array.Clear(_sums);
        Array.Clear(_peaks);
    }

    [MethodImpl(Simd.Kernel)]
    public void Add(int point)
    {
        double x = _blocks.Sample.X[Anchor + point];
        double t = _anchorFit?.Basis.Standardise(x) ?? 0;
        double r = _blocks.Response[Anchor + point];
        double power = 1;
        for (int a = 0; a < (2 * _terms) - 1; a++, power *= t)
        {
            SquareFeatures[1 + _terms + a][point] = power;
            r -= a < _terms ? _anchorFit!.Solver.Coefficients[a] * power : 0;
        }

        Features[0][point] = r;
        for (int a = 0; a <= _terms; a++)
        {
            SquareFeatures[a][point] = r * Features[a][point];
        }

        Accumulate(point, 1);
    }

    public void Remove(int point) => Accumulate(point, -1);

    /// <summary>
    /// Sets both sets of coefficients for the current block, unless its normal equations are badly conditioned.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public bool TrySolve()
    {
        int width = _terms + 1;
        for (int a = 0; a < _terms; a++)
        {
            Span<double> row = _system.AsSpan(a * width, width);
            _sums.AsSpan(1 + _terms + a, _terms).CopyTo(row);
            row[_terms] = _sums[1 + a];
            for (int above = 0; above < a; above++)
            {
                double share = row[above] / _system[(above * width) + above];
                for (int b = above; b < width; b++)
                {
                    row[b] -= share * _system[(above * width) + b];
                }
            }

            if (!(row[a] > 1e-3 * _peaks[1 + _terms + (2 * a)]))
            {
                return false;
            }
        }

        Array.Clear(SquareCoefficients);
        Coefficients[0] = SquareCoefficients[0] = 1;
        for (int a = _terms - 1; a >= 0; a--)
        {
            double sum = _system[(a * width) + _terms];
            for (int b = a + 1; b < _terms; b++)
            {
                sum += _system[(a * width) + b] * Coefficients[1 + b];
            }

            double c = Coefficients[1 + a] = -sum / _system[(a * width) + a];
            SquareCoefficients[1 + a] = 2 * c;
            for (int b = a; b < _terms; b++)
            {
                SquareCoefficients[1 + _terms + a + b] += (a == b ? 1 : 2) * c * Coefficients[1 + b];
            }
        }

        return true;
    }

    /// <summary>The block's sum of squared residuals, and the size of the terms that went into it.</summary>
    [MethodImpl(Simd.Kernel)]
    public (double Value, double Magnitude) SumOfSquares()
    {
        double value = 0;
        double magnitude = 0;
        for (int a = 0; a < _peaks.Length; a++)
        {
            value += SquareCoefficients[a] * _sums[a];
            magnitude += Math.Abs(SquareCoefficients[a]) * _peaks[a];
        }

        return (value, magnitude);
    }

    [MethodImpl(Simd.Kernel)]
    private void Accumulate(int point, int sign)
    {
        for (int a = 0; a < _sums.Length; a++)
        {
            _sums[a] += sign * SquareFeatures[a][point];
            _peaks[a] = double.MaxNative(_peaks[a], Math.Abs(_sums[a]));
        }
    }
}
