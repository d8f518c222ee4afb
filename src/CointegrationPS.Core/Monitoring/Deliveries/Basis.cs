using CointegrationPS.Data;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// How a delivered column stands to the one held: the same but for revisions, or all moved or scaled alike, as adjusted
/// prices are after a dividend. Anything else is refused.
/// </summary>
internal sealed record Basis(double Factor, double Shift)
{
    /// <summary>The fewest shared points from which a change of units can be told from a revision.</summary>
    private const int LeastOverlap = 5;

    private const double LargestAdjustment = 1.25;

    /// <summary>A stale value is one usual step off, so other units must be further.</summary>
    private const double StepsOfOtherUnits = 3;

    public static Basis Same { get; } = new(1, 0);

    public static Basis Of(
        Control held,
        (double Held, double Now)[] shared,
        double? firstFresh,
        bool acceptsRevisions,
        bool byPosition
    )
    {
        double step = Vectors.StandardDeviation(Vectors.Differences(held.Values));
        if (Uniform(shared, held.IsLogged) is Basis uniform)
        {
            return uniform.IsSmall || acceptsRevisions
                ? uniform
                : throw Mismatch.Of($"{uniform.InWords(held)}. -AcceptRevisions follows the new basis.");
        }

        double revision = shared.Select(pair => Math.Abs(pair.Now - pair.Held)).Median();
        if (
            shared.Length >= LeastOverlap
            && revision > StepsOfOtherUnits * step
            && !(acceptsRevisions && shared.Length < held.Values.Length / 2)
        )
        {
            throw Mismatch.Of(
                $"Most values of {Quote(held.Name)} differ from those that the monitor holds, "
                    + $"by about {Show(revision)}: these are other units, or another series."
                    + (byPosition ? " Data without times must be the whole series, from its first point." : "")
            );
        }

        if (
            shared.Length < LeastOverlap
            && (shared.Length > 0 || firstFresh is not null)
            && !(acceptsRevisions && shared.Length > 0)
        )
        {
            RequireNoLeap(held, shared.Length > 0 ? shared[0] : (held.Values[^1], firstFresh!.Value), step);
        }

        return Same;
    }

    private bool IsSmall => Math.Abs(Math.Log(Factor)) + Math.Abs(Shift) <= Math.Log(LargestAdjustment);

    /// <summary>A shift of logarithms is told as the factor that it stands for.</summary>
    public string InWords(Control column) =>
        $"All values of {Quote(column.OriginalName)} are {Show(Factor * Math.Exp(Shift))} times those held, "
        + (IsSmall ? "as after a dividend or a new base year" : "as after a split, or in other units");

    public double Apply(double held) => (Factor * held) + Shift;

    /// <summary>
    /// Null unless nearly all shared points have changed by one ratio, which in logarithms is one difference.
    /// </summary>
    private static Basis? Uniform((double Held, double Now)[] shared, bool isLogged)
    {
        double? Common(Func<double, double, double> change)
        {
            double[] changes = Array.ConvertAll(shared, pair => change(pair.Held, pair.Now));
            double usual = changes.Median();
            int alike = changes.Count(own => Math.Abs(own - usual) <= 0.1 * Math.Abs(usual));
            return Math.Abs(usual) > 1e-7 && alike >= Math.Max(LeastOverlap, 0.8 * shared.Length) ? usual : null;
        }

        return isLogged ? (Common((held, now) => now - held) is double shift ? new Basis(1, shift) : null)
            : Common((held, now) => Math.Log(now / held)) is not null
                ? new Basis(shared.Select(pair => pair.Now / pair.Held).Median(), 0)
            : null;
    }

    /// <summary>With too few shared points, a leap by a power of ten is taken for new units.</summary>
    private static void RequireNoLeap(Control held, (double Before, double Now) values, double step)
    {
        (double before, double now) = values;
        double decades = held.IsLogged ? (now - before) / Math.Log(10) : Math.Log10(now / before);
        bool isPowerOfTen = Math.Abs(decades) > 0.5 && Math.Abs(decades - Math.Round(decades)) < 0.05;
        if (isPowerOfTen && Math.Abs(now - before) > 10 * step)
        {
            throw Mismatch.Of(
                $"{Quote(held.Name)} leaps from {Show(before)} to {Show(now)}, as if its units had "
                    + $"changed. If the leap is real, include at least {LeastOverlap} earlier points to show that."
            );
        }
    }
}
