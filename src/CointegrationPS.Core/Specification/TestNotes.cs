using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification;

/// <summary>The reasons to distrust the p-value of a test of form, in words.</summary>
internal static class TestNotes
{
    private const double FewPairs = 10;

    /// <summary>N (1 - persistence) counts how often the errors forget their past within the sample.</summary>
    private const double FewReturns = 8;

    public static IEnumerable<string> OnBandwidth(ObservedStatistics observed)
    {
        double h = observed.Bandwidth.Value;
        double weight = observed.PairWeight();
        if (weight < FewPairs)
        {
            yield return "Few pairs of points carry any kernel weight at "
                + $"bandwidth {Show(h)} (together {Show(weight, 2)} "
                + "of a full pair's), so a handful of them decides the statistic. Try a larger bandwidth.";
        }

        if (h > 2 * Vectors.StandardDeviation(observed.Fit.Sample.X))
        {
            yield return $"At bandwidth {Show(h)} all pairs of points have nearly the "
                + "same weight, so the test can see little. Try a smaller bandwidth.";
        }
    }

    public static IEnumerable<string> OnBlocks(ReferenceDistribution reference, double alpha)
    {
        if (reference.Resolution > alpha)
        {
            yield return $"There are too few blocks to resolve Alpha = {Show(alpha)}: "
                + $"that takes {Show(Math.Ceiling(1 / alpha))}, and with fewer Reject means only that p = 0.";
        }

        if (reference.Undefined > 0)
        {
            yield return "Some blocks were left out because their fit failed or was exact; "
                + "Undefined gives their number.";
        }
    }

    public static IEnumerable<string> OnNearbySizes(
        KernelTestResult result,
        IEnumerable<(int Size, double PValue)> nearby
    )
    {
        string flips = ShowList(
            nearby
                .Where(other => (other.PValue <= result.Alpha) != result.Reject)
                .Select(other => $"p = {Show(other.PValue, 2)} at {other.Size}")
        );
        return flips.Length == 0
            ? []
            : [$"The verdict flips at nearby block sizes ({flips}). Invoke-Subsampling shows the whole curve."];
    }

    public static IEnumerable<string> OnShortSeries(int length) =>
        length < Resampling.Shortest ? [$"No test here is reliable with fewer than {Resampling.Shortest} points."] : [];

    public static IEnumerable<string> OnBootstrap(Sieve sieve, ReferenceDistribution reference, double alpha)
    {
        (int length, double persistence) = (sieve.Model.Sample.Length, sieve.Errors.Persistence);
        IEnumerable<string> notes = [.. DrawNotes.OnDraws(reference, alpha), .. DrawNotes.OnLength(length)];
        return length * (1 - persistence) < FewReturns || persistence > 0.99
            ? notes.Append(
                $"The residuals are so persistent (autoregressive sum {Show(persistence, 3)} in {length} points) that "
                    + "a form can pass where there is no long-run relation at all. Test-Cointegration asks that."
            )
            : notes;
    }
}
