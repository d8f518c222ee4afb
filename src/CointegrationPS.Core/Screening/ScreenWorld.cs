using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>A screen's series without any relation. A date has one sign in all, which keeps common shocks.</summary>
internal sealed class ScreenWorld
{
    private readonly ObservedPairs _observed;
    private readonly DrawnColumn[] _walks;
    private readonly bool[] _isSearched;

    public ScreenWorld(ObservedPairs observed, long seed, Work work)
    {
        _observed = observed;
        _walks = work.Map(observed.Matrix.Columns, (column, serial) => new DrawnColumn(column, seed, serial));
        IEnumerable<int> pairs = Enumerable.Range(0, observed.Statistics.Length);
        _isSearched = [.. pairs.Select(observed.IsSearched)];
        IsPlain =
        [
            .. pairs
                .Select(observed.Matrix.PairAt)
                .Select(pair => !_walks[pair.Later].IsNoisy && !_walks[pair.Earlier].IsNoisy),
        ];
    }

    /// <summary>Whether neither of a pair's columns is noisy. Such pairs are judged apart from the rest.</summary>
    public bool[] IsPlain { get; }

    public Chance Draw(DrawPlan plan, Work work)
    {
        // Each thread counts for itself, since threads that share counters keep taking them from each other's cache.
        ConcurrentBag<int[]> beatenByThread = [];
        Func<RandomStream, (Tally Plain, Tally All)> CreateDraw()
        {
            SeriesMatrix matrix = _observed.Matrix;
            (PairSweep sweep, int[] beaten) = (new(matrix), new int[IsPlain.Length]);
            beatenByThread.Add(beaten);
            (double[] signs, double[] buffer) = (new double[matrix.DateCount], new double[matrix.DateCount]);
            return random =>
            {
                random.FillSigns(signs);
                foreach ((int index, DrawnColumn walk) in _walks.Index())
                {
                    Span<double> levels = buffer.AsSpan(0, walk.Length);
                    DateSigns.Pick(signs, matrix.Dates[index].Places, levels[1..]);
                    walk.Draw(levels);
                    sweep.Load(index, levels);
                }

                (Tally plain, Tally all) = (new(), new());
                sweep.Sweep((pair, statistic) => Record(pair, statistic, IsPlain[pair] ? plain : all, beaten), work);
                plain.Accumulate();
                all.Accumulate();
                all.Include(plain);
                return (plain, all);
            };
        }

        (Tally Plain, Tally All)[] drawn = Resampling.Draw(plan, CreateDraw, work);
        return new(
            Array.ConvertAll(drawn, draw => draw.Plain),
            Array.ConvertAll(drawn, draw => draw.All),
            beatenByThread.Aggregate((sum, own) => [.. sum.Zip(own, (a, b) => a + b)])
        );
    }

    /// <summary>A draw that fails counts against its own pair.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Record(int pair, double statistic, Tally tally, int[] beaten)
    {
        if (double.IsFinite(statistic) && _isSearched[pair])
        {
            tally.Add(statistic);
        }

        beaten[pair] += statistic > _observed.Statistics[pair] ? 0 : 1;
    }

    /// <summary>Each draw's plain pairs and all its pairs, and for each pair the draws that did as well.</summary>
    public sealed record Chance(Tally[] Plain, Tally[] All, int[] Beaten);
}
