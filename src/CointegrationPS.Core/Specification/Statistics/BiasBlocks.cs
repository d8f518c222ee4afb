using CointegrationPS.Foundation;

namespace CointegrationPS.Specification.Statistics;

/// <summary>
/// The two block sizes of the bias line, as multiples of sqrt(N). Only the default pair shrinks to fit a short series.
/// </summary>
internal sealed record BiasBlocks(double Low = 2, double High = 4, bool MayShrink = true)
{
    public static BiasBlocks From(double[] factors)
    {
        Require.That(
            factors.Length == 2,
            "The number of values in BiasBlockFactor",
            factors.Length,
            "2",
            ErrorId.InvalidBlockSize
        );
        return new BiasBlocks(factors.Min(), factors.Max(), MayShrink: false);
    }
}
