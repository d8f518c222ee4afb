using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// Where a column's levels, steps and double steps lie in a sweep's rows, with their running sums. The rows are zero at
/// dates that the column lacks. For one thread.
/// </summary>
internal sealed class SweptColumn(double[][] rows, int origin, DateSet dates, bool keepsRunningSums)
{
    private readonly double[] _levels = rows[0];
    private readonly double[] _steps = rows[1];
    private readonly double[] _doubleSteps = rows[2];

    /// <summary>Over the dates before each of its span, and last over all.</summary>
    private readonly (Moments Squares, double Sum)[]? _running = keepsRunningSums
        ? new (Moments, double)[dates.Last - dates.First + 2]
        : null;

    public DateSet Dates => dates;

    public SpanMoments Whole { get; private set; }

    [MethodImpl(Simd.Kernel)]
    public void Load(ReadOnlySpan<double> values)
    {
        int[] places = dates.Places;
        (double[] levels, double[] steps, double[] doubleSteps) = (_levels, _steps, _doubleSteps);
        (Moments squares, double sum) = (default, 0);
        for (int t = 0; t < values.Length; t++)
        {
            Moments own = new(values[t], t < 1 ? 0 : values[t] - values[t - 1], t < 2 ? 0 : values[t] - values[t - 2]);
            int place = origin + places[t];
            (levels[place], steps[place], doubleSteps[place]) = (own.Levels, own.Steps, own.DoubleSteps);
            (squares, sum) = (squares + (own * own), sum + own.Levels);

            // The sums stand still until the column's next date.
            if (_running is not null)
            {
                int until = t + 1 < values.Length ? places[t + 1] : places[t] + 1;
                _running.AsSpan(places[t] - dates.First + 1, until - places[t]).Fill((squares, sum));
            }
        }

        Whole = SpanMoments.Of((squares, sum), (values[0], values[1], values[^2], values[^1]), values.Length);
    }

    /// <summary>The level, step and double step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Moments At(int date) => new(_levels[origin + date], _steps[origin + date], _doubleSteps[origin + date]);

    /// <summary>The same with the steps taken from two given dates; a negative one means that there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Moments At(int date, int previous, int beforePrevious) =>
        new(
            Level(date),
            previous < 0 ? 0 : Level(date) - Level(previous),
            beforePrevious < 0 ? 0 : Level(date) - Level(beforePrevious)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Level(int date) => _levels[origin + date];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Moments Squares, double Sum) Between(int first, int last)
    {
        ((Moments before, double sumBefore), (Moments after, double sumAfter)) = (
            _running![first - dates.First],
            _running[last - dates.First + 1]
        );
        return (after - before, sumAfter - sumBefore);
    }
}
