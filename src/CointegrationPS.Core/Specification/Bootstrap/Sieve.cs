using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// The world in which the null is true. The steps of x are an autoregression in innovations xi; the errors are one in
/// their own past, in past xi, and in innovations eta. Keeping xi and eta of one date together keeps the endogeneity.
/// </summary>
internal sealed record Sieve(
    double MeanStep,
    double[] StepCoefficients,
    double[] CrossCoefficients,
    double[] ErrorCoefficients,
    double[] Xi,
    double[] Eta,
    int Knots
)
{
    private const int BiasSimulations = 20;

    public static Sieve Fit(ModelFit fit, long seed, Work work)
    {
        double[] rawSteps = Vectors.Differences(fit.Sample.X);
        double[] steps = Vectors.Centred(rawSteps);
        int most = WholeRoot.Floor(fit.Sample.Length, 1, 3) + 1;
        double largestRoot = Math.Max(0.995, 1 - (2.5 / steps.Length));

        int stepOrder = ChooseOrder(steps, most, work);
        double[] stepCoefficients = Autoregression.Stabilise(Autoregression.Fit(steps, stepOrder, work), largestRoot);
        double[] xi = Autoregression.Filter(steps, stepCoefficients);

        (double[] cleaned, int knots) = MisfitFilter.Apply(fit.Sample.X, fit.Residuals, xi, work);
        double[] errors = cleaned[1..];
        (int cross, int own) = ChooseErrorOrders(errors, xi, most, work);
        int first = Math.Max(stepOrder, Math.Max(cross, own));
        double[] Estimate(ReadOnlyMemory<double> series, ReadOnlyMemory<double> shocks) =>
            NestedRegression
                .Of(
                    [.. Autoregression.Lags(shocks, cross, first), .. Autoregression.Lags(series, own, first)],
                    series[first..],
                    work
                )
                .Coefficients(cross + own);

        double[] estimate = Estimate(errors, xi);
        double[] eta = Autoregression.Filter(errors, estimate.AsSpan(cross));
        for (int lag = 1; lag <= cross; lag++)
        {
            Vectors.AddScaled(eta.AsSpan(lag), -estimate[lag - 1], xi);
        }

        Sieve sieve = new(
            Vectors.Mean(rawSteps),
            stepCoefficients,
            estimate[..cross],
            Autoregression.Stabilise(estimate[cross..], largestRoot),
            Vectors.Centred(xi.AsSpan(first)),
            Vectors.Centred(eta.AsSpan(first)),
            knots
        );

        // Residuals are less persistent than errors. Simulating through the null fit measures by how much, and that is
        // added back.
        double[] used = [.. sieve.CrossCoefficients, .. sieve.ErrorCoefficients];
        double[][] simulated = new double[BiasSimulations][];
        work.Silent.For("Fitting the sieve", BiasSimulations, () =>
        {
            SieveSampler sampler = new(fit, sieve, work);
            return k =>
                simulated[k] = sampler.TryDraw(new RandomStream(seed, StreamPurpose.BiasCorrection, k))
                    ? Estimate(WithoutLine(sampler).AsMemory(1), sampler.Shocks)
                    : used;
        });
        double[] corrected = [.. used.Select((value, i) => (2 * value) - simulated.Average(draw => draw[i]))];
        return sieve with
        {
            CrossCoefficients = corrected[..cross],
            ErrorCoefficients = Autoregression.Stabilise(corrected[cross..], largestRoot),
        };
    }

    /// <summary>
    /// Own lags are chosen first, by AIC. Lags of xi must then pay three times BIC's penalty: where they only
    /// stand in for own lags, as when |r| is 1, they make the test reject far too seldom.
    /// </summary>
    private static (int Cross, int Own) ChooseErrorOrders(double[] errors, double[] xi, int most, Work work)
    {
        int own = ChooseOrder(errors, most, work);
        NestedRegression withXi = NestedRegression.Of(
            [.. Autoregression.Lags(errors, own, most), .. Autoregression.Lags(xi, most, most)],
            errors.AsMemory(most),
            work
        );
        return (withXi.BestCount(own, own + most, errors.Length - most, 3 * Math.Log(errors.Length)) - own, own);
    }

    /// <summary>
    /// The misfit filter removes at least a line in x, which the null fit of a curve without one does not.
    /// </summary>
    private static double[] WithoutLine(SieveSampler sampler) =>
        TrendRegression.Residuals(sampler.Residuals, Trend.Constant, Vectors.Centred(sampler.X));

    private static int ChooseOrder(double[] series, int most, Work work) =>
        NestedRegression
            .Of(Autoregression.Lags(series, most, most), series.AsMemory(most), work)
            .BestCount(1, most, series.Length - most, penalty: 2);
}
