using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Panels;

/// <summary>Pesaran's CD test that the residuals of different series are uncorrelated.</summary>
[Stored]
public sealed record CrossDependenceResult : TestResult
{
    private const int FewestCommonDates = 4;

    private CrossDependenceResult(Sample sample)
        : base(sample) { }

    /// <summary>The mean over all pairs of series of their residuals' correlation.</summary>
    public double MeanCorrelation { get; private init; }

    private protected override IEnumerable<string> DataNotes => [];

    /// <summary>Null if no two series have dates in common.</summary>
    internal static CrossDependenceResult? Of(ModelFit[] fits, Sample meanSeries, double alpha)
    {
        (double Correlation, int Dates)[] pairs =
        [
            .. fits.SelectMany((fit, i) => fits.Take(i).Select(other => Between(fit, other)))
                .Where(pair => double.IsFinite(pair.Correlation)),
        ];
        if (pairs.Length == 0)
        {
            return null;
        }

        double statistic = pairs.Sum(pair => Math.Sqrt(pair.Dates) * pair.Correlation) / Math.Sqrt(pairs.Length);

        // Persistent residuals are often correlated by chance, so CD's variance is far above its textbook 1. Between
        // independent series each pair's sign is a coin toss, whatever its size, and that gives the true variance.
        double spread = Math.Sqrt(pairs.Average(pair => pair.Dates * pair.Correlation * pair.Correlation));
        return new CrossDependenceResult(meanSeries)
        {
            Test = "CD",
            Model = fits[0].Model.Name,
            Method = "Normal",
            Statistic = statistic,
            PValue = spread > 0 ? 2 * Normal.CDF(0, spread, -Math.Abs(statistic)) : 1,
            Alpha = alpha,
            CriticalValue = -spread * Normal.InvCDF(0, 1, alpha / 2),
            MeanCorrelation = pairs.Average(pair => pair.Correlation),
            Claim = "the residuals of different series are uncorrelated",
        };
    }

    private static (double Correlation, int Dates) Between(ModelFit first, ModelFit second)
    {
        (int[] own, int[] other) = Grid.CommonRows(first.Sample.Shared!.Places, second.Sample.Shared!.Places);
        double correlation =
            own.Length < FewestCommonDates
                ? double.NaN
                : Correlation.Pearson(
                    own.Select(row => first.Residuals[row]),
                    other.Select(row => second.Residuals[row])
                );
        return (correlation, own.Length);
    }
}
