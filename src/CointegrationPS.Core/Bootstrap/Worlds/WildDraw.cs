using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Which innovations a draw uses, shared by all its series so that they stay correlated. It has a run-in of resampled
/// dates, then every date in its place with a random sign, so that changes in variance stay where they were. A future
/// has no such places, so with one, history and future alike are resampled blocks of dates with signs: volatile spells
/// stay together, and the two parts differ in variance as much as real ones do.
/// </summary>
internal sealed class WildDraw(int runIn, int dates, int future = 0)
{
    private readonly int[] _resampled = new int[runIn + (future > 0 ? dates + future : 0)];
    private readonly double[] _signs = new double[dates + future];

    public DateSigns Signs { private get; init; } = new(null);

    private int Block { get; } = Math.Clamp(dates / 5, 1, 100);

    public int Length => runIn + dates + future;

    [MethodImpl(Simd.Kernel)]
    public void Next(RandomStream random)
    {
        // Shared signs come first, since the run-in uses up more of the stream in one series than in another.
        if (Signs.AreShared)
        {
            Signs.Fill(random, _signs);
        }

        for (int i = 0; i < _resampled.Length; i++)
        {
            bool continuesBlock = i > runIn && (i - runIn) % Block != 0;
            _resampled[i] = continuesBlock ? (_resampled[i - 1] + 1) % dates : random.NextIndex(dates);
        }

        if (!Signs.AreShared)
        {
            Signs.Fill(random, _signs);
        }
    }

    [MethodImpl(Simd.Kernel)]
    public void Fill(ReadOnlySpan<double> innovations, Span<double> drawn)
    {
        for (int t = 0; t < _resampled.Length; t++)
        {
            drawn[t] = innovations[_resampled[t]];
        }

        Span<double> signed = drawn.Slice(runIn, _signs.Length);
        Vectors.Multiply(signed, _signs, future == 0 ? innovations : signed);
    }
}
