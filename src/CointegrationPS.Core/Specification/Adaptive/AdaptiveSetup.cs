using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Estimation.Likelihood;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// What the adaptive test settles from the observed series before it draws: its null world, and how it looks at each
/// series.
/// </summary>
/// <param name="World">Where the draws come from.</param>
/// <param name="WithPastSteps">Whether earlier steps of x are allowed for, beside that of the same date.</param>
/// <param name="ByKernel">Whether the SNU statistic stands in for the rivals.</param>
internal sealed record AdaptiveSetup(Sieve World, bool WithPastSteps, bool ByKernel)
{
    /// <summary>
    /// With less than this share of the errors' innovations left, what remains is the error of approximating the memory
    /// of x.
    /// </summary>
    private const double LeastUnexplained = 0.1;

    /// <summary>Under a true form, less than this share of such errors passes for misfit.</summary>
    private const double PlainMisfit = 0.1;

    private readonly KeptDraws _plainDraws = new();

    /// <summary>Once the guarded rivals are asked for, each draw measures the plain ones too, at little cost.</summary>
    private KeptDraws? _bothDraws;

    private LongRunCheck? _longRun;

    public LongRunCheck LongRun(Work work) => _longRun ??= new(World.Model, work);

    public Rival[] Rivals => ByKernel ? [RivalRatios.Kernel] : RivalRatios.RivalsOf(World.Model);

    public static AdaptiveSetup For(ModelFit fit, long seed, Work work)
    {
        int n = fit.Sample.Length;
        Sieve sieve = Sieve.Fit(fit, seed, work);
        (double Root, double Variance) Look(bool withPastSteps)
        {
            RivalRatios ratios = new(fit, withPastSteps, guarded: false);
            ratios.Measure(FittedSeries.Observed(fit, work), new double[RivalRatios.RivalsOf(fit).Length]);
            return ratios.NullFit();
        }

        (double Root, double Variance) plain = Look(withPastSteps: false),
            full = Look(withPastSteps: true);
        if (full.Variance < LeastUnexplained * Vectors.SumOfSquares(sieve.Errors.Eta) / sieve.Errors.Eta.Length)
        {
            // Removing what only looks like misfit would make the test reject too often, and leaving real misfit in the
            // draws would blind it.
            Sieve kernelWorld =
                sieve.MisfitShare > PlainMisfit
                    ? sieve
                    : Sieve.Fit(fit, RegressorProcess.Fit(fit.Sample, work), fit.Residuals, seed, work);
            return new AdaptiveSetup(kernelWorld, WithPastSteps: false, ByKernel: true);
        }

        // Earlier steps cost power in a short trending series, so they must pay for themselves by BIC. The null judges
        // that: a rival would leave them out just where they would explain its success.
        int extra = NullColumns.CountOfShocks(fit, withPastSteps: true) - 1;
        bool withPastSteps = n * Math.Log(plain.Variance / full.Variance) > extra * Math.Log(n);

        // The spline that the sieve took for misfit may have been wandering errors. The null's own root says how
        // persistent those would be.
        Sieve world = sieve.Knots > 0 ? sieve.AtLeastAsPersistentAs(withPastSteps ? full.Root : plain.Root) : sieve;
        return new AdaptiveSetup(world, withPastSteps, ByKernel: false);
    }

    public LeastPValue Test(bool guarded, DrawPlan plan, Work work)
    {
        static void Kernel(FittedSeries series, Span<double> statistics) => statistics[0] = RivalRatios.Snu(series);
        _bothDraws ??= guarded && !ByKernel ? new() : null;
        (int count, int ways) = (Rivals.Length, _bothDraws is null ? 1 : 2);
        Resampling.Measure CreateMeasure() =>
            ByKernel ? Kernel : new RivalRatios(World.Model, WithPastSteps, guarded: ways == 2).Measure;
        double[] observed = Resampling.Observe(World.Model, ways * count, CreateMeasure(), work);
        Func<Func<RandomStream, double[]>> createDraw = Resampling.DrawsOf(World, ways * count, CreateMeasure, work);
        double[][] drawn =
            plan.LargestAlpha < 1
                ? Resampling.Draw(plan, createDraw, work, EarlyStop.For(plan, observed))
                : (_bothDraws ?? _plainDraws).Upto(plan, createDraw, work);
        Range wanted = guarded ? ^count.. : ..count;
        LeastPValue test = new(observed[wanted], Resampling.ByStatistic(drawn)[wanted]);
        Resampling.RequireMostlyDefined(test.Reference.Undefined, plan.Draws, World.Model.Model.Name);
        return test;
    }
}
