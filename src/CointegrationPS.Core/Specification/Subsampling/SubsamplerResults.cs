using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>What kernel statistics and users' own statistics share in reporting a subsampling test.</summary>
internal static class SubsamplerResults
{
    public static KernelTestResult Complete(
        this Subsampler subsampler,
        KernelTestResult result,
        int size,
        ReferenceDistribution reference
    )
    {
        result = result.Against(reference);
        return result with
        {
            PValueBound = result.PValue == 0 ? $"< 1/{reference.Values.Length}" : null,
            SubsamplingPValue = result.PValue,
            BlockSize = size,
            BlockCount = reference.Values.Length,
            Residual = subsampler.Settings.Residual.ToString(),
            FitScope = subsampler.Settings.Scope.ToString(),
            BlockStatistics = reference.Values.AsValues(),
            OwnNotes = [.. result.OwnNotes, .. TestNotes.OnBlocks(reference, result.Alpha)],
        };
    }

    public static SubsamplingResult[] ForEachSize(
        this Subsampler subsampler,
        int[]? sizes,
        Work work,
        Func<int, KernelTestResult> test
    )
    {
        sizes ??= subsampler.UsefulSizes();
        Array.ForEach(sizes, subsampler.Validate);
        SubsamplingResult[] results = new SubsamplingResult[sizes.Length];
        for (int i = 0; i < sizes.Length; i++)
        {
            results[i] = new SubsamplingResult(test(sizes[i]));
            work.Report("Subsampling", (i + 1.0) / sizes.Length);
        }

        return results;
    }

    /// <summary>
    /// From sqrt(N) / 2 to just past the range in which a size is selected; every size for short series, about 40 for
    /// long ones.
    /// </summary>
    private static int[] UsefulSizes(this Subsampler subsampler)
    {
        int n = subsampler.Length;
        int first = Math.Max(subsampler.SmallestSize, (int)(Math.Sqrt(n) / 2));
        int stride = n <= 1000 ? 1 : (BlockLength.LargestUseful(n) - first) / 40;
        int last = Math.Min(subsampler.LargestSize, BlockLength.LargestUseful(n) + (2 * stride));
        return
        [
            .. Enumerable.Range(0, Math.Max(1, ((last - first) / stride) + 1)).Select(step => first + (step * stride)),
        ];
    }
}
