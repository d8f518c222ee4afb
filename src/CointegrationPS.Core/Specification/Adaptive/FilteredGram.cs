using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// The inner products of columns after the filter z_t - rho z_(t-1), with Prais and Winsten's first row, for any rho.
/// They follow from those of the levels and of the steps, so the data are passed over once. The first columns are
/// plain: they enter unfiltered, from the second row on. For one thread.
/// </summary>
internal sealed class FilteredGram
{
    /// <summary>Rows at a time, so that all columns stay in the cache.</summary>
    private const int Stretch = 256;

    private readonly int _plain;
    private readonly double[][] _levels;
    private readonly double[][] _steps;
    private readonly double[,] _ofLevels;
    private readonly double[,] _ofSteps;
    private readonly double[] _firstRow;
    private readonly double[] _lastRow;
    private readonly Func<int, Span<double>> _column;
    private int _filledRows;

    public FilteredGram(int plain, int columns)
    {
        _plain = plain;
        _levels = [.. Enumerable.Range(0, columns).Select(_ => new double[Stretch + 1])];
        _steps = [.. Enumerable.Range(0, columns).Select(_ => new double[Stretch])];
        (_ofLevels, _ofSteps) = (new double[columns, columns], new double[columns, columns]);
        (_firstRow, _lastRow) = (new double[columns], new double[columns]);
        _column = index => _levels[index].AsSpan(0, _filledRows);
    }

    /// <summary>Writes a run of rows of every column.</summary>
    public delegate void Filler(Func<int, Span<double>> column, int firstRow, int rows);

    public int Rows { get; private set; }

    public void Load(int rows, Filler fill)
    {
        Rows = rows;
        Array.Clear(_ofLevels);
        Array.Clear(_ofSteps);
        for (int before = 0; before < rows - 1; before += Stretch)
        {
            int count = Math.Min(Stretch, rows - 1 - before);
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

    [MethodImpl(Simd.Kernel)]
    private void Accumulate(int count, bool isFirst)
    {
        int padded = Simd.RoundUp(count);
        for (int i = 0; i < _levels.Length; i++)
        {
            Span<double> levels = _levels[i].AsSpan(1, padded);
            Span<double> steps = _steps[i].AsSpan(0, padded);
            _firstRow[i] = isFirst ? _levels[i][0] : _firstRow[i];
            _lastRow[i] = levels[count - 1];
            levels[count..].Clear();
            levels.CopyTo(steps);
            if (i >= _plain)
            {
                Vectors.AddScaled(steps[..count], -1, _levels[i]);
            }

            for (int j = 0; j <= i; j++)
            {
                ReadOnlySpan<Lanes> levelsI = MemoryMarshal.Cast<double, Lanes>(levels);
                ReadOnlySpan<Lanes> levelsJ = MemoryMarshal.Cast<double, Lanes>(_levels[j].AsSpan(1, padded))[
                    ..levelsI.Length
                ];
                ReadOnlySpan<Lanes> stepsI = MemoryMarshal.Cast<double, Lanes>(steps)[..levelsI.Length];
                ReadOnlySpan<Lanes> stepsJ = MemoryMarshal.Cast<double, Lanes>(_steps[j].AsSpan())[..levelsI.Length];
                Lanes ofLevels = Lanes.Zero;
                Lanes ofSteps = Lanes.Zero;
                for (int t = 0; t < levelsI.Length; t++)
                {
                    ofLevels = Simd.Fma(levelsI[t], levelsJ[t], ofLevels);
                    ofSteps = Simd.Fma(stepsI[t], stepsJ[t], ofSteps);
                }

                _ofLevels[i, j] += Simd.Sum(ofLevels);
                _ofSteps[i, j] += Simd.Sum(ofSteps);
            }
        }
    }
}
