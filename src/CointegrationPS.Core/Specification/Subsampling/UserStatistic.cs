using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>
/// Subsampling of any function of x and the residuals. It runs on the calling thread, as a script block must.
/// </summary>
internal sealed class UserStatistic(Func<double[], double[], double> statistic, bool twoSided)
{
    /// <summary>The bandwidth is needed only for nonparametric residuals.</summary>
    public SubsamplingResult[] OverBlockSizes(
        ModelFit fit,
        Bandwidth? bandwidth,
        BlockSettings settings,
        int[]? sizes,
        double alpha,
        Work work
    )
    {
        Require.Level(alpha);
        double observed = statistic([.. fit.Sample.X], [.. fit.Residuals]);
        Require.That(
            double.IsFinite(observed),
            "The script block's value for the whole sample",
            observed,
            "a finite number",
            ErrorId.UndefinedStatistic
        );
        Subsampler subsampler = new(fit, bandwidth ?? new Bandwidth(1, null, null, []), settings, [], work);
        KernelTestResult result = new(fit)
        {
            Test = "Custom",
            Method = nameof(TestMethod.Subsampling),
            Statistic = observed,
            Alpha = alpha,
            Bandwidth = bandwidth?.Value,
            BandwidthRule = bandwidth?.RuleName,
            BandwidthExponent = bandwidth?.Exponent,
            OwnNotes = [.. fit.Curve.Notes, .. bandwidth?.Notes ?? []],
        };
        return subsampler.ForEachSize(sizes, work, size =>
            subsampler.Complete(
                result with
                {
                    BlockBandwidth = bandwidth?.ForBlock(size),
                },
                size,
                Scan(subsampler.Blocks(size), work)
            )
        );
    }

    private ReferenceDistribution Scan(BlockSeries blocks, Work work)
    {
        IRowRefitter refitter = blocks.CreateRefitter();
        double[] values = new double[blocks.Count];
        for (int block = 0; block < values.Length; block++)
        {
            work.ThrowIfCancelled();
            double origin = blocks.Origin(block);
            double[] residuals = new double[blocks.Size];
            double value = blocks.TryResiduals(refitter, block, residuals)
                ? statistic(Array.ConvertAll(blocks.Sample.X[block..(block + blocks.Size)], x => x - origin), residuals)
                : double.NaN;
            values[block] = double.IsFinite(value) ? value : double.NaN;
        }

        ReferenceDistribution reference = new(values, twoSided);
        return reference.Values.Length > 0 ? reference : throw Subsampler.NoDefinedBlock(blocks.Size);
    }
}
