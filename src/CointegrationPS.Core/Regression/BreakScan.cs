using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>
/// Least squares with one more break, at every date at once. A break's columns are zero before its date, so sums from
/// the end give every date in one pass. For one thread.
/// </summary>
internal sealed class BreakScan
{
    /// <summary>A break that the model already has leaves a norm of nothing but rounding.</summary>
    private const double LeastNorm = 1e-6;

    private readonly List<double[]> _basis = [];
    private readonly int _ofModel;

    // By date: the break columns' products with each other, less what the model, or the whole basis, explains of them.
    private readonly Norms[] _beyondModel;
    private readonly Norms[] _beyondBasis;

    /// <summary>By date: the break columns' products with the last residuals.</summary>
    private readonly (double Level, double Slope)[] _products;

    private readonly double[] _gains;
    private int _inBasis;
    private int _inNorms;

    public BreakScan(IReadOnlyList<double[]> columns, double[] x)
    {
        int n = x.Length;
        X = Vectors.Standardised(x);
        (_beyondModel, _beyondBasis, _products, _gains) = (
            new Norms[n],
            new Norms[n],
            new (double, double)[n],
            new double[n]
        );
        Norms later = default;
        for (int t = n - 1; t >= 0; t--)
        {
            _beyondModel[t] = later = new(later.Level + 1, later.Cross + X[t], later.Slope + (X[t] * X[t]));
        }

        foreach (double[] column in columns)
        {
            column.CopyTo(Spare(), 0);
            IncludeSpare();
        }

        _ofModel = _inNorms = _inBasis;
        _basis[.._ofModel].ForEach(column => Subtract(column, _beyondModel));
    }

    /// <summary>Standardised. A break in slope multiplies it.</summary>
    public double[] X { get; }

    /// <summary>Orthonormal columns that span the model and the breaks that were included.</summary>
    public IEnumerable<double[]> Basis => _basis.Take(_inBasis);

    private Norms[] Current => _inNorms == _ofModel ? _beyondModel : _beyondBasis;

    /// <summary>Forgets the breaks that were included.</summary>
    public void Reset() => _inBasis = _inNorms = _ofModel;

    /// <summary>Makes a break part of the model. The row is the first of the new regime.</summary>
    public void Include(int row, BreakKind kind)
    {
        Array.Clear(Spare(), 0, row);
        Spare().AsSpan(row).Fill(1);
        IncludeSpare();
        if (kind == BreakKind.Slope)
        {
            Array.Clear(Spare(), 0, row);
            X.AsSpan(row).CopyTo(Spare().AsSpan(row));
            IncludeSpare();
        }
    }

    /// <summary>Replaces a series by its residuals.</summary>
    public void Clear(Span<double> series)
    {
        for (int j = 0; j < _inBasis; j++)
        {
            Vectors.AddScaled(series, -Vectors.Dot(_basis[j], series), _basis[j]);
        }
    }

    /// <summary>How much a break at each row would lower the residuals' sum of squares.</summary>
    [MethodImpl(Simd.Kernel)]
    public ReadOnlySpan<double> Gains(ReadOnlySpan<double> residuals, BreakKind kind)
    {
        for (; _inNorms < _inBasis; _inNorms++)
        {
            Current.CopyTo(_beyondBasis, 0);
            Subtract(_basis[_inNorms], _beyondBasis);
        }

        (Norms[] norms, double[] x) = (Current, X);
        (double onLevel, double onSlope) = (0, 0);
        for (int t = x.Length - 1; t >= 0; t--)
        {
            (onLevel, onSlope) = (onLevel + residuals[t], onSlope + (residuals[t] * x[t]));
            (double level, double slope) = norms[t].Solve(onLevel, onSlope, kind);
            (_products[t], _gains[t]) = ((onLevel, onSlope), (level * onLevel) + (slope * onSlope));
        }

        return _gains;
    }

    /// <summary>The coefficients of a break's two columns, for the residuals that were last given.</summary>
    public (double Level, double Slope) Coefficients(int row, BreakKind kind) =>
        Current[row].Solve(_products[row].Level, _products[row].Slope, kind);

    private double[] Spare()
    {
        if (_basis.Count == _inBasis)
        {
            _basis.Add(new double[X.Length]);
        }

        return _basis[_inBasis];
    }

    /// <summary>Cleared twice, which keeps Gram and Schmidt's columns orthogonal however alike they were.</summary>
    private void IncludeSpare()
    {
        double[] column = Spare();
        double before = Vectors.SumOfSquares(column);
        Clear(column);
        Clear(column);
        double norm = Vectors.SumOfSquares(column);
        if (norm > 1e-22 * before)
        {
            Vectors.Scale(column, 1 / Math.Sqrt(norm));
            _inBasis++;
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Subtract(double[] column, Norms[] norms)
    {
        (double onLevel, double onSlope) = (0, 0);
        for (int t = column.Length - 1; t >= 0; t--)
        {
            (onLevel, onSlope) = (onLevel + column[t], onSlope + (column[t] * X[t]));
            (double level, double cross, double slope) = norms[t];
            norms[t] = new(level - (onLevel * onLevel), cross - (onLevel * onSlope), slope - (onSlope * onSlope));
        }
    }

    private readonly record struct Norms(double Level, double Cross, double Slope)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Level, double Slope) Solve(double onLevel, double onSlope, BreakKind kind)
        {
            double inverse = Level > LeastNorm ? 1 / Level : 0;
            double ownNorm = kind == BreakKind.Slope ? Slope - (Cross * Cross * inverse) : 0;
            double slope = ownNorm > LeastNorm ? (onSlope - (Cross * inverse * onLevel)) / ownNorm : 0;
            return ((onLevel - (Cross * slope)) * inverse, slope);
        }
    }
}
