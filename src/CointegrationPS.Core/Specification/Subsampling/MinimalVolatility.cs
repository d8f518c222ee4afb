using CointegrationPS.Foundation;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>The block size around which the p-value moves least (Politis, Romano and Wolf, 1999).</summary>
internal sealed record MinimalVolatility(int Window = 2, int? Minimum = null, int? Maximum = null)
{
    /// <summary>
    /// Rows are in ascending order of size. The search starts at the default size, because smaller ones only offer a
    /// flat run of zeros.
    /// </summary>
    public (int Index, double Volatility, string? Note) Select(
        IReadOnlyList<(int Size, double PValue)> rows,
        int length
    )
    {
        Require.Between("Window", Window, 1, 1000);
        int[] candidates = Candidates(rows, length);
        if (candidates.Length == 0)
        {
            throw new CointegrationException(
                ErrorId.InvalidBlockSize,
                $"No block size from {Minimum ?? BlockLength.Default(length)} to "
                    + $"{Maximum ?? BlockLength.LargestUseful(length)} "
                    + $"has {ShowCount(Window, "neighbour")} on each side "
                    + $"among the sizes given ({ShowList(rows.Select(row => $"{row.Size}"), 8)}). "
                    + "Pass more sizes, or set -Minimum, -Maximum or -Window."
            );
        }

        double Volatility(int index) =>
            rows.Skip(index - Window).Take((2 * Window) + 1).Select(row => row.PValue).StandardDeviation();
        double least = candidates.Min(Volatility);
        int best = candidates.First(index => Volatility(index) <= least + 1e-12);
        string? note =
            best == candidates[0] || best == candidates[^1]
                ? $"The search for a block size ended on the boundary of its range ({rows[candidates[0]].Size} "
                    + $"to {rows[candidates[^1]].Size})."
                : null;
        return (best, least, note);
    }

    public int[] Candidates(IReadOnlyList<(int Size, double PValue)> rows, int length) =>
        [
            .. Enumerable
                .Range(Window, Math.Max(0, rows.Count - (2 * Window)))
                .Where(index =>
                    rows[index].Size >= (Minimum ?? BlockLength.Default(length))
                    && rows[index].Size <= (Maximum ?? BlockLength.LargestUseful(length))
                ),
        ];
}
