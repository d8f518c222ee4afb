using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Errors as a regression on lags of xi, the innovations of x, and on their own lags, with innovations eta. Both series
/// start at the second date.
/// </summary>
internal sealed record ErrorProcess(double[] CrossCoefficients, double[] OwnCoefficients, double[] Eta)
{
    public double Persistence => OwnCoefficients.Sum();

    public double[] Coefficients => [.. CrossCoefficients, .. OwnCoefficients];

    /// <summary>
    /// Own lags are chosen first, by AIC. Lags of xi must then pay three times BIC's penalty: where they only stand in
    /// for own lags, as when |r| is 1, they make a test reject far too seldom.
    /// </summary>
    public static (int Cross, int Own) ChooseOrders(double[] errors, double[] xi, int most, Work work)
    {
        int own = Autoregression.ChooseOrder(errors, most, work);
        NestedRegression withXi = NestedRegression.Of(
            [.. Autoregression.Lags(errors, own, most), .. Autoregression.Lags(xi, most, most)],
            errors.AsMemory(most),
            work
        );
        return (withXi.BestCount(own, own + most, errors.Length - most, 3 * Math.Log(errors.Length)) - own, own);
    }

    /// <summary>
    /// The coefficients of the lags of xi, then those of the own lags, from the dates from <paramref name="first"/> on.
    /// </summary>
    public static double[] Estimate(
        ReadOnlyMemory<double> errors,
        ReadOnlyMemory<double> xi,
        (int Cross, int Own) orders,
        int first,
        Work work
    ) =>
        NestedRegression
            .Of(
                [.. Autoregression.Lags(xi, orders.Cross, first), .. Autoregression.Lags(errors, orders.Own, first)],
                errors[first..],
                work
            )
            .Coefficients(orders.Cross + orders.Own);

    public static ErrorProcess Fit(double[] errors, double[] xi, (int Cross, int Own) orders, int first, Work work)
    {
        double[] estimate = Estimate(errors, xi, orders, first, work);
        double[] eta = Autoregression.Filter(errors, estimate.AsSpan(orders.Cross));
        for (int lag = 1; lag <= orders.Cross; lag++)
        {
            Vectors.AddScaled(eta.AsSpan(lag), -estimate[lag - 1], xi);
        }

        ErrorProcess unstable = new(
            estimate[..orders.Cross],
            estimate[orders.Cross..],
            Vectors.Centred(eta.AsSpan(first))
        );
        return unstable.With(estimate, errors.Length + 1);
    }

    /// <summary>Other coefficients, shrunk until they are stationary in a series of this length.</summary>
    public ErrorProcess With(double[] coefficients, int length) =>
        this with
        {
            CrossCoefficients = coefficients[..CrossCoefficients.Length],
            OwnCoefficients = Autoregression.Stabilise(
                coefficients[CrossCoefficients.Length..],
                SeriesProcess.LargestRoot(length)
            ),
        };
}
