using System.Runtime.InteropServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling.Passes;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>
/// Subsampling of one fit. The statistics share each block's residuals, and each block size is scanned once.
/// </summary>
internal sealed class Subsampler(
    ModelFit fit,
    Bandwidth bandwidth,
    BlockSettings settings,
    IReadOnlyList<IStatistic> statistics,
    Work work,
    bool unrounded = false
)
{
    private readonly Dictionary<int, double[][]> _scans = [];

    public static Algorithm Algorithm { get; } = new("Subsampling", 1);

    /// <summary>A refit must leave at least two degrees of freedom.</summary>
    public int SmallestSize => SmallestFor(fit.ParameterCount, settings);

    /// <summary>At least two blocks, and as many as the user asked for.</summary>
    public int LargestSize => Length - Math.Max(2, settings.Count ?? 2) + 1;

    public int DefaultSize => Math.Max(SmallestSize, BlockLength.Default(Length));

    public int Length => fit.Sample.Length;

    public BlockSettings Settings => settings;

    private double[] SmoothResiduals => field ??= Smooth();

    public static int SmallestFor(int parameters, BlockSettings settings) =>
        settings is { Residual: ResidualKind.Parametric, Scope: FitScope.Block } ? Math.Max(3, parameters + 2) : 3;

    public static void Validate(int size, int length, int parameters, BlockSettings settings, string name = "BlockSize")
    {
        Require.Between(
            name,
            size,
            SmallestFor(parameters, settings),
            length - 1,
            ErrorId.InvalidBlockSize,
            $" for this model and {length} points"
        );
        Require.Between(
            "BlockCount",
            settings.Count ?? 2,
            2,
            length - size + 1,
            ErrorId.InvalidBlockSize,
            $" for blocks of {size} in {length} points"
        );
    }

    public static (BlockLength Low, BlockLength High) BiasLengths(
        BiasBlocks line,
        int length,
        int parameters,
        BlockSettings settings,
        bool unrounded
    )
    {
        BlockLength low = BlockLength.FromFactor(line.Low, length, unrounded);
        BlockLength high = BlockLength.FromFactor(line.High, length, unrounded);
        int smallest = SmallestFor(parameters, settings);
        if (line.MayShrink && (high.Size > length - 2 || low.Size < smallest))
        {
            low = new BlockLength(Math.Max(smallest, Math.Min(low.Size, length - 4)));
            high = new BlockLength(Math.Max(low.Size + 1, Math.Min(high.Size, length - 2)));
        }

        const string Name = "The block size from BiasBlockFactor";
        Validate(low.Size, length, parameters, settings with { Count = null }, Name);
        Require.Between(Name, high.Size, low.Size + 1, length - 1, ErrorId.InvalidBlockSize, $" for {length} points");
        return (low, high);
    }

    public static CointegrationException NoDefinedBlock(int size) =>
        new(
            ErrorId.UndefinedStatistic,
            $"The statistic is undefined in every block of {size}. "
                + "Where each fit fails or is exact, try larger blocks, a larger bandwidth or -FitScope Full."
        );

    public void Validate(int size) => Validate(size, Length, fit.ParameterCount, settings);

    public bool IsDefined(int statistic, int size) => Scan(size)[statistic].AsSpan().ContainsAnyExcept(double.NaN);

    public BlockSeries Blocks(int size)
    {
        int count = settings.CountFor(Length, size);
        double h = bandwidth.ForBlock(size);
        BlockSeries Of(double[] response, Func<IRowRefitter> refitter) =>
            new(fit.Sample, response, size, count, h, refitter);
        return (settings.Scope, settings.Residual, fit.Curve.Degree) switch
        {
            (FitScope.Full, ResidualKind.Parametric, _) => Of(fit.Residuals, () => new KeptResiduals()) with
            {
                Degree = BlockSeries.NoFit,
            },
            (FitScope.Full, _, _) => Of(SmoothResiduals, () => new KeptResiduals()) with { Degree = BlockSeries.NoFit },
            (_, ResidualKind.Nonparametric, _) => Of(fit.Net.Y, () => new KernelRefitter(size, h)) with
            {
                IsSmoothed = true,
            },

            // Refitting a polynomial to the full fit's residuals gives the same result as refitting to y, with less
            // cancellation.
            (_, _, int degree) => Of(fit.Residuals, () => fit.CreateRefitter(size, work)) with
            {
                Degree = fit.Terms.Length == 0 ? degree : null,
            },
            _ => Of(fit.Sample.Y, () => fit.CreateRefitter(size, work)),
        };
    }

    /// <summary>
    /// The blocks' values on the scale of the full sample's statistic. De-biasing moves their mean to the extrapolated
    /// bias.
    /// </summary>
    public (ReferenceDistribution Reference, double? Bias) Calibrate(int statistic, BlockLength length)
    {
        Validate(length.Size);
        double[] values = Scaled(statistic, length);
        double? bias = statistics[statistic].Bias is BiasBlocks line ? ExtrapolateBias(statistic, line) : null;
        if (bias is double target)
        {
            double mean = MeanOfDefined(values);
            values = Array.ConvertAll(values, value => value - mean + target);
        }

        return (new ReferenceDistribution(values, statistics[statistic].IsTwoSided), bias);
    }

    public (BlockLength Low, BlockLength High) BiasLengths(BiasBlocks line) =>
        BiasLengths(line, Length, fit.ParameterCount, settings, unrounded);

    private static double MeanOfDefined(double[] values) =>
        Vectors.Mean(new ReferenceDistribution(values, twoSided: false).Values);

    private double[] Smooth()
    {
        double[] residuals = new double[Length];
        new KernelRefitter(Length, bandwidth.Value).TryResiduals(fit.Sample.Regressors, 0, fit.Net.Y, residuals);
        return residuals;
    }

    private double[][] Scan(int size) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_scans, size, out _) ??= BlockScan.Run(
            Blocks(size),
            statistics,
            work
        );

    private double[] Scaled(int statistic, BlockLength length)
    {
        double[] raw = IsDefined(statistic, length.Size)
            ? Scan(length.Size)[statistic]
            : throw NoDefinedBlock(length.Size);
        double[] values = new double[raw.Length];
        Vectors.AddScaled(
            values,
            1 / statistics[statistic].Rate(length.Nominal, bandwidth.ForBlock(length.Nominal)),
            raw
        );
        return values;
    }

    /// <summary>The line through (log b, log mean) at two block sizes, extended to log N.</summary>
    private double ExtrapolateBias(int statistic, BiasBlocks line)
    {
        (BlockLength low, BlockLength high) = BiasLengths(line);
        double lowMean = MeanOfDefined(Scaled(statistic, low));
        double highMean = MeanOfDefined(Scaled(statistic, high));
        double bias =
            highMean
            * Math.Pow(highMean / lowMean, Math.Log(Length / high.Nominal) / Math.Log(high.Nominal / low.Nominal));
        return double.IsFinite(bias) && bias > 0
            ? bias
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"The bias is undefined: the mean statistic is {Show(lowMean)} in blocks of {low.Size} and "
                    + $"{Show(highMean)} in blocks of {high.Size}. "
                    + "A weight range must also cover x after its reset to 0."
            );
    }
}
