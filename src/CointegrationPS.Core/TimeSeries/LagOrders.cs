using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries;

/// <summary>How many earlier steps matter: those of a series itself, and those of the others.</summary>
internal readonly record struct LagOrders(int Own, int Joint)
{
    public static LagOrders Of(ModelFit fit, Work work)
    {
        DesignColumns design = new(fit);
        double[][] steps = [.. fit.Sample.RandomRegressors.Append(fit.Residuals).Select(design.StepsBeyondDates)];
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
        int rows = n - 1 - most;
        double[] weights = VolatilityWeights.Of(steps[^1]);
        double[] Weighted(double[] values, int lag) => VolatilityWeights.Apply(weights, values, lag, most);
        int Best(double[][] series)
        {
            double[][] given = [weights[most..], Weighted(residuals, 0)];
            double[][] past =
            [
                .. Enumerable.Range(1, most).SelectMany(lag => series.Select(own => Weighted(own, lag))),
            ];
            double[][] all = [.. given, .. past, .. series.Select(own => Weighted(own, 0))];
            NestedRegression nested = NestedRegression.Of([.. all[..^1]], all[^1], work);
            (int count, int first) = (series.Length, given.Length + past.Length);
            double Bic(int lags) =>
                (rows * LogDeterminant(nested, given.Length + (lags * count), first, count))
                + (Math.Log(rows) * lags * count * count);

            return Enumerable.Range(1, most).MinBy(Bic);
        }

        return new LagOrders(Best([steps[^1]]), Best(steps));
    }

    /// <summary>Of the responses' residual products. One that is explained exactly counts as rounding noise.</summary>
    private static double LogDeterminant(NestedRegression nested, int regressors, int first, int responses) =>
        Cholesky
            .Factor(responses, (i, j) => nested.Partial(regressors, first + i, first + j))
            .Select((row, i) => Math.Max(row[i] * row[i], 1e-11 * nested.Partial(0, first + i, first + i)))
            .Sum(Math.Log);
}
