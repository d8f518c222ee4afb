using System.Runtime.CompilerServices;
using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The random signs of a series' last dates. In a panel, streams that are alike give one date the same sign in every
/// series, so that common shocks stay common.
/// </summary>
internal sealed class DateSigns(SharedDates? shared)
{
    private readonly double[] _ofPanel = new double[shared?.Count ?? 0];

    public bool AreShared => shared is not null;

    public void Fill(RandomStream random, Span<double> signs)
    {
        if (shared is null)
        {
            random.FillSigns(signs);
            return;
        }

        random.FillSigns(_ofPanel);
        Pick(_ofPanel, shared.Places, signs);
    }

    /// <summary>Those of a series' last dates, from those of all dates.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Pick(double[] ofAll, int[] places, Span<double> signs)
    {
        ReadOnlySpan<int> last = places.AsSpan(^signs.Length);
        for (int t = 0; t < signs.Length; t++)
        {
            signs[t] = ofAll[last[t]];
        }
    }
}
