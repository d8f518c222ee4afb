using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation.Likelihood;

/// <summary>
/// The inner products of columns after the filter z_t - rho z_(t-1), with Prais and Winsten's first row, for any rho.
/// They follow from those of the levels and of the steps, so the data are passed over once. The first columns are
/// plain: they enter unfiltered, from the second row on. For one thread.
/// </summary>
internal sealed class FilteredGram
{
    private readonly int _plain;
    private readonly ColumnProducts _ofLevels;
    private readonly ColumnProducts _ofSteps;
    private readonly double[] _firstRow;
    private readonly double[] _lastRow;
    private readonly Func<int, Span<double>> _column;
    private int _filledRows;

    public FilteredGram(int plain, int columns)
    {
        _plain = plain;
        (_ofLevels, _ofSteps) = (new ColumnProducts(columns), new ColumnProducts(columns));
        (_firstRow, _lastRow) = (new double[columns], new double[columns]);
        _column = index => _ofLevels.Column(index)[.._filledRows];
    }

    /// <summary>Writes a run of rows of every column.</summary>
    public delegate void Filler(Func<int, Span<double>> column, int firstRow, int rows);

    public int Rows { get; private set; }

    public void Load(int rows, Filler fill)
    {
        Rows = rows;
        _ofLevels.Restart();
        _ofSteps.Restart();
        for (int before = 0; before < rows - 1; before += ColumnProducts.Stretch)
        {
            int count = Math.Min(ColumnProducts.Stretch, rows - 1 - before);
            _filledRows = count + 1;
            fill(_column, before, _filledRows);
            Accumulate(count, isFirst: before == 0);
        }
    }

    /// <summary>The inner product of two columns, for eight values of rho.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes At(int i, int j, Lanes rho)
    {
        (int later, int earlier) = (Math.Max(i, j), Math.Min(i, j));
        double levels = _ofLevels[later, earlier];
        double first = 0;
        double pastLevels = 0;
        if (earlier >= _plain)
        {
            first = _firstRow[i] * _firstRow[j];
            pastLevels = levels + first - (_lastRow[i] * _lastRow[j]);
        }

        Lanes fromLevels = Simd.Fma(rho, Simd.All(first - pastLevels), Simd.All(levels + first));
        return Simd.Fma(Lanes.One - rho, fromLevels, rho * Simd.All(_ofSteps[later, earlier]));
    }

    private void Accumulate(int count, bool isFirst)
    {
        for (int i = 0; i < _firstRow.Length; i++)
        {
            ReadOnlySpan<double> levels = _ofLevels.Column(i)[..(1 + count)];
            Span<double> steps = _ofSteps.Column(i).Slice(1, count);
            _firstRow[i] = isFirst ? levels[0] : _firstRow[i];
            _lastRow[i] = levels[^1];
            if (i < _plain)
            {
                levels[1..].CopyTo(steps);
            }
            else
            {
                Vectors.Differences(levels, steps);
            }
        }

        _ofLevels.Add(count);
        _ofSteps.Add(count);
    }
}
