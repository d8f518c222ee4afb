namespace CointegrationPS.Import.Series;

/// <summary>
/// Some sources, CRSP among them, put a minus sign on a price to say that it is a quote and not a trade.
/// </summary>
internal static class SignFlags
{
    /// <summary>Null unless the sign changes now and then while the size goes on as if nothing had happened.</summary>
    public static string? Note(double[] values, string name)
    {
        double[] known = Array.FindAll(values, value => !double.IsNaN(value));
        IEnumerable<(double From, double To)> steps = known.Zip(known.Skip(1));
        (double From, double To)[] flips = [.. steps.Where(step => step.From * step.To < 0)];
        static double Move((double From, double To) step) => Math.Abs(Math.Abs(step.To) - Math.Abs(step.From));
        (double moves, double leaps) = (steps.Sum(Move), flips.Sum(step => Math.Abs(step.To - step.From)));
        bool keepsItsSize = moves > 0 && flips.Sum(Move) < 0.2 * leaps;
        bool leapsFar = leaps / flips.Length > 8 * moves / (known.Length - 1);
        return keepsItsSize && leapsFar && 2 * flips.Length < known.Length - 1
            ? $"{Quote(name)} has a minus sign on {ShowCount(values.Count(value => value < 0), "value")}, whose size "
                + "fits the others. They were read as negative; if the sign is only a flag, as on quoted prices, "
                + "take it off in the data."
            : null;
    }
}
