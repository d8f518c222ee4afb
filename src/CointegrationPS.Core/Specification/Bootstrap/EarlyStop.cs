using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// For a study that only counts rejections: once too many draws have reached each observed statistic, the rest cannot change any verdict.
/// Under a true model this saves about two thirds of the draws. The draws must be made in order, on one thread.
/// </summary>
internal sealed class EarlyStop(IReadOnlyList<IKernelStatistic> statistics, double[] observed, double largestAlpha, int draws)
{
    private readonly int[] _atLeast = new int[observed.Length];
    private bool _sawUndefined;

    /// <summary>The number of draws after which nothing could reject; null while something still can.</summary>
    public int? SettledAfter { get; private set; }

    public void Record(double[][] values, int draw)
    {
        bool settled = true;
        for (int s = 0; s < observed.Length; s++)
        {
            double value = values[s][draw];
            _sawUndefined |= double.IsNaN(value);
            _atLeast[s] += (statistics[s].IsTwoSided ? Math.Abs(value) >= Math.Abs(observed[s]) : value >= observed[s]) ? 1 : 0;
            settled &= (1 + _atLeast[s]) / (1.0 + draws) > largestAlpha;
        }

        // With undefined draws about, all are needed to tell whether the test is defined at all.
        SettledAfter = settled && !_sawUndefined ? draw + 1 : null;
    }
}
