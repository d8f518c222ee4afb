using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Which innovations a draw uses, shared by all its series so that they stay correlated. It has a run-in of resampled
/// dates, then every date in its place with a random sign, so that changes in variance stay where they were.
/// </summary>
internal sealed class WildDraw(int runIn, int dates)
{
    private readonly int[] _resampled = new int[runIn];
    private readonly double[] _signs = new double[dates];

    public DateSigns Signs { private get; init; } = new(null);

    public int Length => runIn + dates;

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
            _resampled[i] = random.NextIndex(dates);
        }

        if (!Signs.AreShared)
        {
            Signs.Fill(random, _signs);
        }
    }

    [MethodImpl(Simd.Kernel)]
    public void Fill(ReadOnlySpan<double> innovations, Span<double> drawn)
    {
        for (int t = 0; t < runIn; t++)
        {
            drawn[t] = innovations[_resampled[t]];
        }

        Vectors.Multiply(drawn.Slice(runIn, dates), _signs, innovations);
    }
}
