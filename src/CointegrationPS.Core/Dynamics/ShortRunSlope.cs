using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The slope of y's first differences on x's, given those of the other terms. It needs no long-run relation. Its
/// standard error is the equal-weighted cosine one of Lazarus, Lewis, Stock and Watson (2018), with their number of
/// cosines.
/// </summary>
internal static class ShortRunSlope
{
    private const double CosinesPerTwoThirdsPower = 0.4;
    private const int FewestCosines = 3;

    /// <summary>More would narrow the interval by 3% at most, and each costs a pass over the data.</summary>
    private const int MostCosines = 40;

    public static TermEstimate Of(ModelFit fit, double alpha, Work work)
    {
        Sample sample = fit.Sample;
        if (FilledIn.Objection(sample) is string objection)
        {
            throw new CointegrationException(ErrorId.UndefinedStatistic, objection);
        }

        LeastSquares others = LeastSquares.Of([.. OtherSteps(fit)], sample.Length - 1);
        RobustRegression line = new(others, Vectors.Differences(sample.X), Vectors.Differences(sample.Y));
        (double slope, double[] scores) = (line.Coefficient, line.Influences());
        int count = Math.Clamp(
            (int)(CosinesPerTwoThirdsPower * Math.Pow(scores.Length, 2.0 / 3)),
            FewestCosines,
            MostCosines
        );
        double longRunVariance =
            Vectors.SumOfSquares(new Cosines(scores.Length, count, work).Of(scores).AsSpan(1)) / count;
        double error = Math.Sqrt(scores.Length * longRunVariance);
        double margin = CoefficientDistribution.Quantile(alpha, count) * error;
        return new(sample.Labels.XName, slope, error, (margin, margin))
        {
            PValue = 2 * StudentT.CDF(0, 1, count, -Math.Abs(slope) / error),
        };
    }

    /// <summary>The drift, which is larger across a gap, and the steps of each term that does not hold x.</summary>
    private static IEnumerable<double[]> OtherSteps(ModelFit fit) =>
        new DesignColumns(fit)
            .All[fit.CurveParameterCount..]
            .Where((_, term) => fit.Terms[term].Kind != TermKind.SlopeBreak)
            .Prepend(Array.ConvertAll(fit.Sample.Positions, position => (double)position))
            .Select(levels => Vectors.Differences(levels));
}
