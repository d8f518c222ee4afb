using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The world in which the form is true. The steps of x are an autoregression in innovations xi; the errors are one in
/// their own past, in past xi, and in innovations eta. Keeping all innovations of one date together keeps the
/// endogeneity.
/// </summary>
internal sealed record Sieve(ModelFit Model, RegressorProcess Regressors, ErrorProcess Errors, int Knots = 0)
    : INullWorld
{
    private const int BiasSimulations = 20;

    public static Algorithm Algorithm { get; } = new("Sieve", 1);

    /// <summary>The share of the residuals' sum of squares that was taken for misfit.</summary>
    public double MisfitShare { get; private init; }

    public static Sieve Fit(ModelFit fit, long seed, Work work)
    {
        fit.Sample.RequireUsable(Resampling.Shortest, "the bootstrap");
        RegressorProcess regressors = RegressorProcess.Fit(fit.Sample, work);
        (double[] cleaned, int knots) = MisfitFilter.Apply(fit.Sample.X, fit.Residuals, regressors.X.Innovations, work);
        double misfitShare = 1 - (Vectors.SumOfSquares(cleaned) / Vectors.SumOfSquares(fit.Residuals));
        return Fit(fit, regressors, cleaned, seed, work) with { Knots = knots, MisfitShare = misfitShare };
    }

    /// <summary>The world whose errors behave like the given ones.</summary>
    public static Sieve Fit(ModelFit fit, RegressorProcess regressors, double[] residuals, long seed, Work work)
    {
        (double[] errors, double[] xi) = (residuals[1..], regressors.X.Innovations);
        (int Cross, int Own) orders = ErrorProcess.ChooseOrders(
            errors,
            xi,
            SeriesProcess.MostLags(fit.Sample.Length),
            work
        );
        int first = Math.Max(regressors.FirstComplete, Math.Max(orders.Cross, orders.Own));
        Sieve sieve = new(fit, regressors.From(first), ErrorProcess.Fit(errors, xi, orders, first, work));
        RequireRandom(fit.Sample, sieve.Errors.Eta);

        // Residuals are less persistent than errors. Simulating through the null fit measures by how much, and that is
        // added back.
        double[] used = sieve.Errors.Coefficients;
        Func<RandomStream, double[]> CreateDraw()
        {
            SieveSampler sampler = new(sieve, work);
            return random =>
                sampler.TryDraw(random)
                    ? ErrorProcess.Estimate(WithoutLine(sampler).AsMemory(1), sampler.Shocks, orders, first, work)
                    : used;
        }

        DrawPlan plan = new(BiasSimulations, seed) { Purpose = StreamPurpose.BiasCorrection };
        double[][] simulated = Resampling.Draw(plan, CreateDraw, work.Silent);
        double[] corrected = [.. used.Select((value, i) => (2 * value) - simulated.Average(draw => draw[i]))];
        return sieve with { Errors = sieve.Errors.With(corrected, fit.Sample.Length) };
    }

    public ISeriesSampler CreateSampler(Work work) => new SieveSampler(this, work);

    public Sieve AtLeastAsPersistentAs(double root)
    {
        double[] coefficients = Errors.Coefficients;
        coefficients[Errors.CrossCoefficients.Length] += Math.Max(0, root - Errors.Persistence);
        return this with { Errors = Errors.With(coefficients, Model.Sample.Length) };
    }

    public static void RequireRandom(Sample sample, double[] innovations)
    {
        if (sample.IsRoundingNoise(Vectors.SumOfSquares(innovations), innovations.Length))
        {
            throw new CointegrationException(
                ErrorId.ExactFit,
                "The residuals follow an exact pattern, with no random error to resample."
            );
        }
    }

    /// <summary>
    /// The misfit filter removes at least a line in x, which the null fit of a curve without one does not.
    /// </summary>
    private static double[] WithoutLine(SieveSampler sampler) =>
        TrendRegression.Residuals(
            sampler.Series.Residuals,
            Trend.Constant,
            sampler.Series.Fit.Sample.Positions,
            Vectors.Centred(sampler.Series.X)
        );
}
