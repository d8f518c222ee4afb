using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>Pesaran's pooled common effects, with errors from the estimates without each series in turn.</summary>
internal static class PooledSlope
{
    public static CoefficientDistribution ByLeastSquares(double[][,] products) =>
        MeanGroup.MeanOf([.. PseudoValues(products).Select(values => (values, Array.Empty<double[]>()))], 0);

    /// <summary>
    /// At the panel's mean x. Least squares is biased where x is endogenous, so each series adds by how much the low
    /// frequencies move its own slope, with the weight that it has in the pool.
    /// </summary>
    public static CoefficientDistribution Of(FactorDesign design, double[][,] products, OwnEstimate[] besideMeans)
    {
        (double Move, double Error) Correction(FactorDesign.Member member)
        {
            if (Array.Find(besideMeans, own => own.Fit.Sample.Y == member.Fit.Sample.Y) is not OwnEstimate own)
            {
                return (0, 0);
            }

            PolynomialCurve plain = (PolynomialCurve)own.Fit.Curve;
            (double[] slope, double[][] factor) = own.Mapped(coordinates => [coordinates[1] / plain.Basis.Scale]);
            return (slope[0] - (plain.Standardised[1] / plain.Basis.Scale), Math.Sqrt(factor.Sum(f => f[0] * f[0])));
        }

        (double Move, double Error)[] corrections = Array.ConvertAll(design.Members, Correction);
        double usual = products.Average(own => own[0, 0]);
        double[] weights = Array.ConvertAll(products, own => own[0, 0] / usual);
        double move = weights.Zip(corrections, (weight, own) => weight * own.Move).Average();
        (double[], double[][]) Corrected(double[] plain, int i) =>
            (
                [(plain[0] / design.Basis.Scale) + move + (weights[i] * (corrections[i].Move - move))],
                [
                    [Math.Sqrt(weights[i]) * corrections[i].Error],
                ]
            );
        return MeanGroup.MeanOf([.. PseudoValues(products).Select(Corrected)], MeanGroup.SharedBias);
    }

    /// <summary>The jackknife's, moved so that their mean is the estimate from all series.</summary>
    private static IEnumerable<double[]> PseudoValues(double[][,] products)
    {
        (double[,] total, int count) = (CipsStatistic.Sum(products), products[0].GetLength(0) - 1);
        double[] Without(double[,]? own) =>
            new NestedRegression(count, (i, j) => total[i, j] - (own?[i, j] ?? 0)).Coefficients(count);
        (double[] all, double[][] without) = (Without(null), Array.ConvertAll(products, Without));
        double[] mean = [.. all.Select((_, j) => without.Average(others => others[j]))];
        return without.Select(others =>
            all.Select((whole, j) => whole + ((products.Length - 1) * (mean[j] - others[j]))).ToArray()
        );
    }
}
