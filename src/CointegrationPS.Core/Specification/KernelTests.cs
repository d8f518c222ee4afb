using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Specification;

/// <summary>Runs a kernel statistic against a reference distribution, and says what the outcome is worth.</summary>
internal sealed class KernelTests
{
    private readonly ObservedStatistics _observed;
    private readonly double _alpha;
    private readonly Work _work;

    public KernelTests(ModelFit fit, Bandwidth bandwidth, double alpha, Work work)
    {
        Require.Level(alpha);
        fit.RequireTestableX();
        (_observed, _alpha, _work) = (new ObservedStatistics(fit, bandwidth, work), alpha, work);
    }

    private ModelFit Fit => _observed.Fit;

    private IReadOnlyList<string> SharedNotes =>
        field ??= [.. Fit.Curve.Notes, .. _observed.Bandwidth.Notes, .. TestNotes.OnBandwidth(_observed)];

    /// <summary>
    /// With the bandwidth that the choice, or else the method's own rule, gives for y net of the terms.
    /// </summary>
    public static KernelTests For(ModelFit fit, BandwidthChoice choice, TestMethod method, double alpha, Work work) =>
        new(fit, choice.Resolve(fit.Net, DefaultRule(method), work), alpha, work);

    public static BandwidthRule DefaultRule(TestMethod method) =>
        method == TestMethod.Bootstrap ? BandwidthRule.Spread : BandwidthRule.Lcv;

    public static double NormalPValue(double statistic) => 2 * Normal.CDF(0, 1, -Math.Abs(statistic));

    public KernelTestResult ByNormalLimit(IStatistic statistic)
    {
        double value = _observed.ForSubsampling(statistic);
        return Describe(statistic, TestMethod.Normal, value) with
        {
            PValue = NormalPValue(value),
            CriticalValueLow = Normal.InvCDF(0, 1, _alpha / 2),
            CriticalValue = -Normal.InvCDF(0, 1, _alpha / 2),
            OwnNotes =
            [
                .. SharedNotes,
                "The normal limit assumes an exogenous x with short memory, and can be far off otherwise.",
            ],
        };
    }

    /// <summary>One block size, checked against its neighbours.</summary>
    public KernelTestResult BySubsampling(IStatistic statistic, BlockSettings settings, int? blockSize)
    {
        Subsampler subsampler = new(Fit, _observed.Bandwidth, settings, [statistic], _work);
        int size = blockSize ?? subsampler.DefaultSize;
        KernelTestResult result = AtBlockSize(statistic, subsampler, size);
        int step = Math.Max(2, size / 10);
        IEnumerable<(int, double)> nearby = new[] { size - step, size + step }
            .Where(other =>
                other >= subsampler.SmallestSize && other <= subsampler.LargestSize && subsampler.IsDefined(0, other)
            )
            .Select(other =>
                (other, subsampler.Calibrate(0, new BlockLength(other)).Reference.PValue(result.Statistic))
            );
        return result with
        {
            OwnNotes =
            [
                .. result.OwnNotes,
                .. TestNotes.OnNearbySizes(result, nearby),
                .. TestNotes.OnShortSeries(Fit.Sample.Length),
            ],
        };
    }

    public SubsamplingResult[] OverBlockSizes(IStatistic statistic, BlockSettings settings, int[]? sizes)
    {
        Subsampler subsampler = new(Fit, _observed.Bandwidth, settings, [statistic], _work.Silent);
        return subsampler.ForEachSize(sizes, _work, size => AtBlockSize(statistic, subsampler, size));
    }

    /// <summary>The statistics share the draws, and each gets the result that it would get alone.</summary>
    public KernelTestResult[] ByBootstrap(IReadOnlyList<IStatistic> statistics, int draws, long seed)
    {
        double[] values = [.. statistics.Select(_observed.ForBootstrap)];
        (Sieve sieve, ReferenceDistribution[] references) = SieveBootstrap.Run(
            Fit,
            _observed.Bandwidth,
            statistics,
            draws,
            seed,
            _work
        );
        return
        [
            .. references.Select(
                (reference, s) =>
                    Describe(statistics[s], TestMethod.Bootstrap, values[s]).Against(reference) with
                    {
                        Centre = statistics[s].IsTwoSided ? reference.Centre : null,
                        Draws = reference.Values.Length,
                        Seed = seed,
                        RegressorOrder = sieve.Regressors.X.Coefficients.Length,
                        ErrorOrder = sieve.Errors.OwnCoefficients.Length,
                        CrossOrder = sieve.Errors.CrossCoefficients.Length,
                        SplineKnots = sieve.Knots,
                        BootstrapStatistics = reference.Values.AsValues(),
                        OwnNotes = [.. SharedNotes, .. TestNotes.OnBootstrap(sieve, reference, _alpha)],
                    }
            ),
        ];
    }

    private KernelTestResult AtBlockSize(IStatistic statistic, Subsampler subsampler, int size)
    {
        double value = _observed.ForSubsampling(statistic);
        (ReferenceDistribution reference, double? bias) = subsampler.Calibrate(0, new BlockLength(size));
        (BlockLength Low, BlockLength High)? line = statistic.Bias is null
            ? null
            : subsampler.BiasLengths(statistic.Bias);
        KernelTestResult result = Describe(statistic, TestMethod.Subsampling, value) with
        {
            Bias = bias,
            BiasBlockSizeLow = line?.Low.Size,
            BiasBlockSizeHigh = line?.High.Size,
            BlockBandwidth = _observed.Bandwidth.ForBlock(size),
            OwnNotes = [.. SharedNotes, .. statistic.SubsamplingNotes],
        };
        return subsampler.Complete(result, size, reference);
    }

    private KernelTestResult Describe(IStatistic statistic, TestMethod method, double value) =>
        statistic.Annotate(
            new KernelTestResult(Fit)
            {
                Test = statistic.Name,
                Method = method.ToString(),
                Statistic = value,
                Alpha = _alpha,
                Bandwidth = _observed.Bandwidth.Value,
                BandwidthRule = _observed.Bandwidth.RuleName,
                BandwidthExponent = _observed.Bandwidth.Exponent,
            }
        );
}
