using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>The reasons to distrust a kernel test's p-value, in words.</summary>
internal static class TestNotes
{
    private const double FewPairs = 10;
    private const int ShortSeries = 100;
    private const double PersistentCorrelation = 0.7;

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

    public static IEnumerable<string> OnSubsamplingLevel(ModelFit fit)
    {
        double[] u = Vectors.Centred(fit.Residuals);
        double correlation = Vectors.Dot(u.AsSpan(1), u) / Vectors.SumOfSquares(u);
        string? reason =
            u.Length < ShortSeries ? $"the series is short ({u.Length} points)"
            : correlation > PersistentCorrelation
                ? $"the residuals are persistent (autocorrelation {Show(correlation, 2)})"
            : null;
        return reason is null
            ? []
            : [$"Subsampling can be far from its level when {reason}. {BootstrapAdvice(u.Length)}"];
    }

    public static string BootstrapAdvice(int length) =>
        length < Resampling.Shortest
            ? $"No test here is reliable with fewer than {Resampling.Shortest} points."
            : "Test-SnuSpecification -Method Bootstrap is more reliable.";

    public static IEnumerable<string> OnSieve(Sieve sieve, int length) =>
        [.. OnPersistence(sieve, length), .. DrawNotes.OnLength(length)];

    public static IEnumerable<string> OnWanderingErrors(Sieve sieve, bool survives) =>
        survives && IsVeryPersistent(sieve)
            ?
            [
                "The residuals are very persistent. This test can pass where there is no long-run relation at "
                    + "all; Test-Cointegration -Test Combined asks that.",
            ]
            : [];

    private static bool IsVeryPersistent(Sieve sieve) =>
        sieve.Model.Sample.Length * (1 - sieve.Errors.Persistence) < FewReturns || sieve.Errors.Persistence > 0.99;

    private static IEnumerable<string> OnPersistence(Sieve sieve, int length)
    {
        double persistence = sieve.Errors.Persistence;
        if (IsVeryPersistent(sieve))
        {
            yield return $"The residuals are so persistent (autoregressive sum {Show(persistence, 3)} in {length} "
                + "points) that the test can say little: a wrong form and I(1) errors look alike.";
        }
    }
}
