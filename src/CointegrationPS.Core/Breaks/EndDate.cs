using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Numerics;

namespace CointegrationPS.Breaks;

/// <summary>
/// The date of a beginning or an end: where the deviations from the relation, as it is fitted while it held, change
/// most in size.
/// </summary>
internal sealed class EndDate
{
    /// <summary>A deviation is of its usual size up to this multiple of their mean square.</summary>
    private const double Usual = 2;

    private readonly Change _guess;
    private readonly double[] _squares;

    /// <summary>Minus twice the log likelihood of each date, with one variance on either side.</summary>
    private readonly double[] _misfits;

    private EndDate(SlowSeries series, Change guess, Change[] breaks)
    {
        _guess = guess;
        (double[] deviations, double[] ofBreaks) = series.FittedTo(
            Held(guess.Row),
            breaks.Where(known => guess.Holds(known.Row))
        );
        _squares = [.. deviations.Zip(ofBreaks, (all, explained) => Math.Pow(all - explained, 2))];

        // Summed from either end, since a difference would lose the small side.
        int n = series.Length;
        (double[] before, double[] after) = (
            Vectors.RunningSums(_squares),
            Vectors.RunningSums([.. Enumerable.Reverse(_squares)])
        );
        double Misfit(int row)
        {
            (double early, double late) = (before[row] / row, after[n - row] / (n - row));
            bool isPossible = Math.Min(row, n - row) >= Candidates.LeastMargin && (late > early) == HasEnded;
            return isPossible
                ? (row * Math.Log(early + 1e-290)) + ((n - row) * Math.Log(late + 1e-290))
                : double.MaxValue;
        }

        _misfits = [.. Enumerable.Range(0, n).Select(Misfit)];
        Least = _misfits.Min();
        Row = Least < double.MaxValue ? Array.IndexOf(_misfits, Least) : guess.Row;
    }

    private double Least { get; }

    private int Row { get; }

    private bool HasEnded => _guess.Kind == ChangeKind.Ended;

    /// <summary>
    /// A fit to rows in which the relation had already ended hides the end, so a second one starts from half as many.
    /// The interval counts the deviations as a dozen independent ones. Growth is the ratio of their sizes on the two
    /// sides.
    /// </summary>
    public static (Change End, double Growth) Of(SlowSeries series, Change rough, Change[] breaks, double alpha)
    {
        EndDate From(int row) => new(series, rough with { Row = row }, breaks);
        int halfway = rough.Kind == ChangeKind.Ended ? rough.Row / 2 : (rough.Row + series.Length) / 2;
        EndDate best = new[] { rough.Row, halfway }.Select(row => From(From(row).Row)).MinBy(date => date.Least)!;
        double most = best.Least + (BreakDate.Allowance(alpha) * series.Length / BreakDate.Stretches);

        // A break that was found among the plausible dates is evidence of its own on where the end lies.
        bool IsAtABreak(int date) =>
            best._misfits[date] <= most && breaks.Any(known => known.Earliest <= date && date <= known.Latest);
        int likeliest = Enumerable
            .Range(0, series.Length)
            .Where(IsAtABreak)
            .DefaultIfEmpty(best.Row)
            .MinBy(date => best._misfits[date]);
        int row = best.StartOfStraying(likeliest);
        double MeanSquare(Range rows) => Vectors.Mean(best._squares.AsSpan(rows)) + 1e-290;
        double laterToEarlier = Math.Sqrt(MeanSquare(row..) / MeanSquare(..row));
        Change end = rough with
        {
            Row = row,
            Earliest = Math.Clamp(Array.FindIndex(best._misfits, misfit => misfit <= most), 1, row),
            Latest = Math.Max(row, Array.FindLastIndex(best._misfits, misfit => misfit <= most)),
        };
        return (end, best.HasEnded ? laterToEarlier : 1 / laterToEarlier);
    }

    private Range Held(int row) => HasEnded ? ..row : row..;

    /// <summary>
    /// A walk takes time to stray, so the date moves to where the deviation was last of its usual size.
    /// </summary>
    private int StartOfStraying(int row)
    {
        double usual = Usual * Vectors.Mean(_squares.AsSpan(Held(row)));
        int towardsHeld = HasEnded ? -1 : 1;
        while (_misfits[row + towardsHeld] < double.MaxValue && _squares[HasEnded ? row - 1 : row] > usual)
        {
            row += towardsHeld;
        }

        return row;
    }
}
