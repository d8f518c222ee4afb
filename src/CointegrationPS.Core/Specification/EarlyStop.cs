using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>
/// For a study that only counts rejections: once too many draws have reached each observed statistic, the rest cannot
/// change any verdict. Under a true model this saves about two thirds of the draws. The draws must be made in order, on
/// one thread.
/// </summary>
internal sealed class EarlyStop(IReadOnlyList<IStatistic> statistics, double[] observed, double largestAlpha, int draws)
{
    private readonly int[] _atLeast = new int[observed.Length];
    private readonly int[] _atMost = new int[observed.Length];
    private bool _sawUndefined;

    /// <summary>Takes the next draw, and says whether nothing can reject any more.</summary>
    public bool IsSettledBy(double[] values)
    {
        bool settled = true;
        for (int s = 0; s < observed.Length; s++)
        {
            double value = values[s];
            _sawUndefined |= double.IsNaN(value);
            _atLeast[s] += value >= observed[s] ? 1 : 0;
            _atMost[s] += value <= observed[s] ? 1 : 0;

            // The centre is still unknown but never positive, and all draws on the far side of the statistic from it
            // are as extreme.
            int extreme = statistics[s].IsTwoSided && observed[s] < 0 ? Math.Min(_atLeast[s], _atMost[s]) : _atLeast[s];
            settled &= (1 + extreme) / (1.0 + draws) > largestAlpha;
        }

        // With undefined draws about, all are needed to tell whether the test is defined at all.
        return settled && !_sawUndefined;
    }
}
