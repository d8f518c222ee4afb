namespace CointegrationPS.Bootstrap;

/// <summary>
/// Once too many draws have passed each observed statistic, the rest cannot bring a rejection, by any one of them or by
/// their least p-value. Under a true model this saves about two thirds of the draws.
/// </summary>
internal static class EarlyStop
{
    /// <summary>
    /// It takes each draw in order, and says whether it may be the last. Null if every level matters.
    /// </summary>
    public static Func<double[], bool>? For(DrawPlan plan, double[] observed, Predicate<int>? isTwoSided = null)
    {
        (int[] above, int[] below) = (new int[observed.Length], new int[observed.Length]);
        bool sawUndefined = false;
        bool IsSettledBy(double[] values)
        {
            bool settled = true;
            for (int s = 0; s < observed.Length; s++)
            {
                sawUndefined |= double.IsNaN(values[s]);
                above[s] += values[s] > observed[s] ? 1 : 0;
                below[s] += values[s] < observed[s] ? 1 : 0;

                // The centre is still unknown but never positive, and all draws on the far side of the statistic from
                // it are as extreme.
                int extreme =
                    observed[s] < 0 && isTwoSided?.Invoke(s) is true ? Math.Min(above[s], below[s]) : above[s];
                settled &= extreme / (1.0 + plan.Draws) > plan.LargestAlpha;
            }

            // With undefined draws about, all are needed to tell whether the test is defined at all.
            return settled && !sawUndefined;
        }

        return plan.LargestAlpha < 1 ? IsSettledBy : null;
    }
}
