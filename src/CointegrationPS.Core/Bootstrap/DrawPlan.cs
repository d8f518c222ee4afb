using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// How many draws to make, and from which seed. They may stop once no level up to the largest could reject.
/// </summary>
internal sealed record DrawPlan(int Draws, long Seed, double LargestAlpha = 1)
{
    /// <summary>Keeps apart the draws that one seed makes for different ends.</summary>
    public StreamPurpose Purpose { get; init; } = StreamPurpose.BootstrapDraw;

    /// <summary>That of the first draw, where earlier ones have been made.</summary>
    public int FirstNumber { get; init; }
}
