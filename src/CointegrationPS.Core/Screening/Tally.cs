using System.Runtime.CompilerServices;

namespace CointegrationPS.Screening;

/// <summary>
/// How many pairs have a statistic at or below each point of a grid, so that a draw's pairs need not be kept.
/// </summary>
internal sealed class Tally
{
    public const int Points = 2000;

    private const double Lowest = -20;
    private const double Spacing = 0.01;

    private readonly int[] _counts = new int[Points];

    /// <summary>After <see cref="Accumulate"/>.</summary>
    public int this[int point] => _counts[point];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PointOf(double statistic) => (int)Math.Clamp((statistic - Lowest) / Spacing, 0, Points - 1);

    /// <summary>
    /// Yekutieli and Benjamini's (1999) upper estimate of the false discovery rate at each point, made to rise with it.
    /// A draw's pairs count as false, and as true only those beyond what chance gives in all but a twentieth of the
    /// draws.
    /// </summary>
    public static double[] FalseDiscoveryRates(Tally observed, Tally[] drawn)
    {
        double[] rates = new double[Points];
        double least = 1;
        for (int point = Points - 1; point >= 0; point--)
        {
            int[] byChance = [.. drawn.Select(draw => draw[point]).Order()];
            double real = Math.Max(0, observed[point] - byChance[(int)(0.95 * byChance.Length)]);
            double shares = byChance.Sum(count => count == 0 ? 0 : count / (count + real));
            rates[point] = least = Math.Min(least, (shares + (1 / (1 + real))) / (drawn.Length + 1));
        }

        return rates;
    }

    public void Add(double statistic) => _counts[PointOf(statistic)]++;

    public void Include(Tally other)
    {
        for (int point = 0; point < Points; point++)
        {
            _counts[point] += other[point];
        }
    }

    public void Accumulate()
    {
        for (int point = 1; point < Points; point++)
        {
            _counts[point] += _counts[point - 1];
        }
    }
}
