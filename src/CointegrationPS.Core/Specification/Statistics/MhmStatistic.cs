using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;

namespace CointegrationPS.Specification.Statistics;

/// <summary>
/// The modified Hardle-Mammen statistic in closed form: T = h / (2 sqrt pi) times the sum of u_j u_k exp(-(x_j - x_k)^2
/// / 4h^2). Under a weight range each pair is multiplied by the share of its Gaussian that lies inside the range.
/// </summary>
internal sealed class MhmStatistic : IStatistic
{
    /// <summary>Bandwidths beyond which a pair's weight is below 1e-19.</summary>
    private const double PairReach = 13.5;

    /// <summary>Bandwidths inside the range beyond which an edge takes nothing away.</summary>
    private const double EdgeReach = 6.5;

    public MhmStatistic(MemorySetting memory, BiasBlocks? bias, double[]? weightRange = null)
    {
        memory.Validate();
        if (weightRange is not null && !(weightRange is [double low, double high] && low < high))
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"WeightRange is {ShowList(weightRange.Select(edge => Show(edge)))}; it must be two numbers, "
                    + "the lower first."
            );
        }

        (Memory, Bias, WeightRange) = (memory, bias, weightRange);
    }

    public MhmStatistic(TestSettings settings)
        : this(settings.Memory, settings.Bias, settings.WeightRange) { }

    public MemorySetting Memory { get; }

    public double[]? WeightRange { get; }

    public string Name => "Mhm";

    public string Label => "MHM";

    public int Version => 1;

    public bool IsTwoSided => false;

    public double? PairWidth => WeightRange is null ? Math.Sqrt(2) : null;

    public bool NeedsSquares => false;

    public BiasBlocks? Bias { get; }

    public IEnumerable<string> SubsamplingNotes =>
        Bias is null ? ["Without its bias correction the MHM test rejects a true model almost always."] : [];

    public KernelTestResult Annotate(KernelTestResult result)
    {
        result = result with { WeightRangeLow = WeightRange?[0], WeightRangeHigh = WeightRange?[1] };
        return result.Method == nameof(TestMethod.Subsampling)
            ? result with
            {
                D = Memory.D,
                Lambda = Memory.LambdaAt(result.N),
                LambdaExponent = Memory.LambdaExponent,
            }
            : result;
    }

    public double FromSums(PairSums sums, double bandwidth) =>
        bandwidth / (2 * Constants.SqrtPi) * Math.Max(0, sums.Cross + sums.Diagonal);

    public double Evaluate(PairSummer series, double bandwidth, double origin = 0)
    {
        ReadOnlySpan<double> x = series.Points.Values;
        if (
            WeightRange is not [double low, double high]
            || (x[0] - origin - low > EdgeReach * bandwidth && high - (x[^1] - origin) > EdgeReach * bandwidth)
        )
        {
            return FromSums(series.Absolute(bandwidth * Math.Sqrt(2)), bandwidth);
        }

        ReadOnlySpan<double> u = series.Residuals.AsSpan(SortedPoints.Padding);
        double sum = 0;
        for (int j = 0; j < x.Length; j++)
        {
            series.Work.ThrowIfCancelled();
            for (int k = j; k < x.Length && x[k] - x[j] < PairReach * bandwidth; k++)
            {
                double halfDistance = (x[k] - x[j]) / (2 * bandwidth);
                double middle = ((x[j] + x[k]) / 2) - origin;
                double share = ShareBetween((low - middle) / bandwidth, (high - middle) / bandwidth);
                sum += (j == k ? 1 : 2) * u[j] * u[k] * Math.Exp(-halfDistance * halfDistance) * share;
            }
        }

        return FromSums(new PairSums(sum, double.NaN, 0), bandwidth);
    }

    /// <summary>tau_n = n h / d_n.</summary>
    public double Rate(double length, double bandwidth) => length * bandwidth / Memory.Growth(length);

    public double Pivot(double value, double sumOfSquares, double bandwidth) => value / (bandwidth * sumOfSquares);

    /// <summary>(erf(to) - erf(from)) / 2, by the tail in which it does not cancel.</summary>
    private static double ShareBetween(double from, double to) =>
        from < -EdgeReach && to > EdgeReach ? 1
        : to < 0 ? ShareBetween(-to, -from)
        : (SpecialFunctions.Erfc(from) - SpecialFunctions.Erfc(to)) / 2;
}
