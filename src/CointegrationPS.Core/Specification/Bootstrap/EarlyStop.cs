using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// For a study that only counts rejections: once too many draws have reached each observed statistic, the rest cannot
/// change any verdict. Under a true model this saves about two thirds of the draws. The draws must be made in order, on
/// one thread.
/// </summary>
internal sealed class EarlyStop(
    IReadOnlyList<IKernelStatistic> statistics,
    double[] observed,
    double largestAlpha,
    int draws
)
{
    private readonly int[] _atLeast = new int[observed.Length];
    private readonly int[] _atMost = new int[observed.Length];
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
            _atLeast[s] += value >= observed[s] ? 1 : 0;
            _atMost[s] += value <= observed[s] ? 1 : 0;

            // The centre is still unknown but never positive, and all draws on the far side of the statistic from it
            // are as extreme.
            int extreme = statistics[s].IsTwoSided && observed[s] < 0 ? Math.Min(_atLeast[s], _atMost[s]) : _atLeast[s];
            settled &= (1 + extreme) / (1.0 + draws) > largestAlpha;
        }

        // With undefined draws about, all are needed to tell whether the test is defined at all.
        SettledAfter = settled && !_sawUndefined ? draw + 1 : null;
    }
}
