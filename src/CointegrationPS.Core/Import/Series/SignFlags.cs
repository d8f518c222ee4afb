namespace CointegrationPS.Import.Series;

/// <summary>
/// Some sources, CRSP among them, put a minus sign on a price to say that it is a quote and not a trade.
/// </summary>
internal static class SignFlags
{
    /// <summary>Null unless the sign changes now and then while the size goes on as if nothing had happened.</summary>
    public static string? Note(double[] values, string name)
    {
        (int steps, int flips, double moves, double movesAtFlips, double leaps) = (0, 0, 0, 0, 0);
        double last = double.NaN;
        foreach (double value in values.Where(value => !double.IsNaN(value)))
        {
            if (!double.IsNaN(last))
            {
                double move = Math.Abs(Math.Abs(value) - Math.Abs(last));
                (steps, moves) = (steps + 1, moves + move);
                if (value * last < 0)
                {
                    (flips, movesAtFlips, leaps) = (flips + 1, movesAtFlips + move, leaps + Math.Abs(value - last));
                }
            }

            last = value;
        }

        bool keepsItsSize = moves > 0 && movesAtFlips < 0.2 * leaps;
        bool leapsFar = leaps / flips > 8 * moves / steps;
        return keepsItsSize && leapsFar && 2 * flips < steps
            ? $"{Quote(name)} has a minus sign on {ShowCount(values.Count(value => value < 0), "value")}, whose size "
                + "fits the others. They were read as negative; if the sign is only a flag, as on quoted prices, "
                + "take it off in the data."
            : null;
    }
}
