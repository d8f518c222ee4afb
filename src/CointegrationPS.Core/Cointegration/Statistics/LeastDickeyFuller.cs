using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// The least Dickey-Fuller ratio of the residuals over all dates of a break. On either side of a break the residuals
/// are a fixed combination of a few series, so running sums of those series' products give each date without a pass
/// over the data. For one thread.
/// </summary>
internal sealed class LeastDickeyFuller
{
    /// <summary>Gregory and Hansen's share of the points at each end at which no break is sought.</summary>
    private const double Trim = 0.15;

    private readonly BreakScan _scan;
    private readonly BreakKind _kind;
    private readonly int _lags;
    private readonly Work _work;

    /// <summary>The residuals without a break, the model's basis, and what a constant and x add to that.</summary>
    private readonly double[][] _series;

    private readonly int _inModel;
    private readonly double[] _ofConstant;
    private readonly double[] _ofX;
    private readonly double[] _row;
    private readonly double[] _sums;

    // The products of the rows on either side of the break.
    private readonly double[] _before;
    private readonly double[] _after;

    public LeastDickeyFuller(DesignColumns design, double[] x, BreakKind kind, int lags, Work work)
    {
        _work = work;
        (_scan, _kind, _lags) = (new BreakScan(design.All, x), kind, lags);
        _inModel = _scan.Basis.Count();
        BreakScan wider = new([.. design.All, Array.ConvertAll(x, _ => 1.0), _scan.X], x);
        _series = [new double[x.Length], .. wider.Basis];
        _ofConstant = Array.ConvertAll(_series, series => series.Sum());
        _ofX = Array.ConvertAll(_series, series => Vectors.Dot(series, _scan.X));
        (_row, _sums) = (new double[Terms * _series.Length], new double[Terms * Terms]);
        (_before, _after) = (new double[_row.Length * _row.Length], new double[_row.Length * _row.Length]);
    }

    /// <summary>Of a Dickey-Fuller regression: the lagged steps, the last level and the step.</summary>
    private int Terms => _lags + 2;

    private int Length => _scan.X.Length;

    public (double TRatio, int Row) Of(ReadOnlySpan<double> errors)
    {
        errors.CopyTo(_series[0]);
        _scan.Clear(_series[0]);
        _scan.Gains(_series[0], _kind);
        Array.Clear(_before);
        Array.Clear(_after);
        for (int t = 0; t < Length; t++)
        {
            AddRow(_after, t, 1);
        }

        // The products of each series with a break's columns, which are cut off from the left as the date moves on.
        (double[] onLevel, double[] onSlope) = ([.. _ofConstant], [.. _ofX]);
        (double[] early, double[] late) = (new double[_series.Length], new double[_series.Length]);
        (double TRatio, int Row) least = (double.PositiveInfinity, 0);
        for (int row = 1; row <= (int)((1 - Trim) * Length); row++)
        {
            AddRow(_before, row - 1, 1);
            AddRow(_after, row + _lags, -1);
            (double level, double slope) = _scan.Coefficients(row, _kind);
            for (int j = 0; j < _series.Length; j++)
            {
                onLevel[j] -= _series[j][row - 1];
                onSlope[j] -= _series[j][row - 1] * _scan.X[row - 1];
                early[j] =
                    j == 0 ? 1
                    : j <= _inModel ? (level * onLevel[j]) + (slope * onSlope[j])
                    : 0;
                late[j] = early[j] - (level * _ofConstant[j]) - (slope * _ofX[j]);
            }

            if (row >= (int)(Trim * Length))
            {
                Array.Clear(_sums);
                AddSide(_before, early);
                AddSide(_after, late);
                AddRowsAcross(row, early, late);
                least = TRatio() is double ratio && ratio < least.TRatio ? (ratio, row) : least;
            }
        }

        return least;
    }

    /// <summary>One term of the regression, from a series' value so many points ago.</summary>
    private double Term(int term, ReadOnlySpan<double> ago) =>
        term < _lags ? ago[term + 1] - ago[term + 2]
        : term == _lags ? ago[1]
        : ago[0] - ago[1];

    [MethodImpl(Simd.Kernel)]
    private void AddRow(double[] products, int t, double sign)
    {
        _work.ThrowIfCancelled();
        if (t <= _lags || t >= Length)
        {
            return;
        }

        Span<double> ago = stackalloc double[Terms];
        for (int j = 0; j < _series.Length; j++)
        {
            _series[j].AsSpan(t + 1 - Terms, Terms).CopyTo(ago);
            ago.Reverse();
            for (int term = 0; term < Terms; term++)
            {
                _row[(term * _series.Length) + j] = Term(term, ago);
            }
        }

        for (int i = 0; i < _row.Length; i++)
        {
            Vectors.AddScaled(products.AsSpan(i * _row.Length, _row.Length), sign * _row[i], _row);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void AddSide(double[] products, double[] weights)
    {
        for (int later = 0; later < Terms; later++)
        {
            Span<double> combined = _row.AsSpan(0, (later + 1) * weights.Length);
            combined.Clear();
            for (int j = 0; j < weights.Length; j++)
            {
                Vectors.AddScaled(combined, weights[j], products.AsSpan(((later * weights.Length) + j) * _row.Length));
            }

            for (int earlier = 0; earlier <= later; earlier++)
            {
                _sums[(later * Terms) + earlier] += Vectors.Dot(weights, combined[(earlier * weights.Length)..]);
            }
        }
    }

    /// <summary>The few rows whose lags reach back over the break.</summary>
    [MethodImpl(Simd.Kernel)]
    private void AddRowsAcross(int row, double[] early, double[] late)
    {
        int last = Math.Min(Length - 1, row + _lags);
        Span<double> ago = stackalloc double[last + 1 - Math.Max(0, row - _lags - 1)];
        for (int back = 0; back < ago.Length; back++)
        {
            double[] weights = last - back < row ? early : late;
            for (int j = 0; j < weights.Length; j++)
            {
                ago[back] += weights[j] * _series[j][last - back];
            }
        }

        for (Span<double> own = ago; own.Length >= Terms; own = own[1..])
        {
            for (int later = 0; later < Terms; later++)
            {
                for (int earlier = 0; earlier <= later; earlier++)
                {
                    _sums[(later * Terms) + earlier] += Term(later, own) * Term(earlier, own);
                }
            }
        }
    }

    private double TRatio() =>
        new NestedRegression(_lags + 1, (later, earlier) => _sums[(later * Terms) + earlier]).LastTRatio(
            _lags + 1,
            Length - _lags - 1
        );
}
