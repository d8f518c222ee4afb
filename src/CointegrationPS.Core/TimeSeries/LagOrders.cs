using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries;

/// <summary>How many earlier steps matter: those of a series itself, and those of the others.</summary>
internal readonly record struct LagOrders(int Own, int Joint)
{
    public static LagOrders Of(ModelFit fit, Work work)
    {
        double[][] steps =
        [
            .. fit.Sample.RandomRegressors.Append(fit.Residuals).Select(levels => Vectors.Differences(levels)),
        ];
        LeastSquares byDates = LeastSquares.Of([.. new DesignColumns(fit).FixedSteps], fit.Sample.Length - 1);
        Array.ForEach(steps, values => byDates.Solve(values));
        return Choose(steps, fit.Residuals, work);
    }

    /// <summary>
    /// By weighted BIC; the errors' steps come last. The level of the residuals is in every regression, or the steps of
    /// errors that do return would seem to need many lags.
    /// </summary>
    private static LagOrders Choose(double[][] steps, double[] residuals, Work work)
    {
        int n = residuals.Length;
        int most = Math.Clamp(Math.Min((int)(1.5 * Math.Cbrt(n)), n / (6 * steps.Length)), 1, 12);
        double[] weights = VolatilityWeights.Of(steps[^1]);
        double[] Weighted(double[] values, int lag) => VolatilityWeights.Apply(weights, values, lag, most);
        int Best(double[][] series)
        {
            double[][] given = [weights[most..], Weighted(residuals, 0)];
            double[][] past =
            [
                .. Enumerable.Range(1, most).SelectMany(lag => series.Select(own => Weighted(own, lag))),
            ];
            double[][] responses = Array.ConvertAll(series, values => Weighted(values, 0));
            return ByBic(
                PartialMoments.Of([.. given, .. past, .. responses], work),
                given.Length,
                series.Length,
                most,
                n - 1 - most
            );
        }

        return new LagOrders(Best([steps[^1]]), Best(steps));
    }

    private static int ByBic(PartialMoments moments, int given, int series, int most, int rows)
    {
        int firstResponse = given + (most * series);
        moments.RegressOut(..given);
        double[] criteria = new double[most];
        for (int lags = 1; lags <= most; lags++)
        {
            moments.RegressOut((given + ((lags - 1) * series))..(given + (lags * series)));
            double logDeterminant = moments.LogDeterminant(firstResponse..(firstResponse + series));
            criteria[lags - 1] = (rows * logDeterminant) + (Math.Log(rows) * lags * series * series);
        }

        return 1 + Array.IndexOf(criteria, criteria.Min());
    }
}
