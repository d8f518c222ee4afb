using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Monitoring;

/// <summary>
/// The world in which the relation holds through the history and the whole horizon. Its series' residuals are the
/// errors themselves.
/// </summary>
internal sealed record StableWorld(Sieve Sieve, int Horizon) : INullWorld
{
    private const double StandardErrors = 2;

    /// <summary>However calm a real history looks, its errors may forget their past only so often within it.</summary>
    private const double FewReturns = 5;

    /// <summary>
    /// A history that happens to look calm gives a low threshold. So the errors are made as persistent as real ones can
    /// be, and x drifts only if it plainly does.
    /// </summary>
    public static StableWorld Of(Sieve sieve, int horizon)
    {
        double root = Math.Exp(-FewReturns / sieve.Model.Sample.Length);
        Sieve cautious = sieve with
        {
            Errors = new ErrorProcess([], [root], sieve.Errors.Eta),
            Regressors = sieve.Regressors with { X = WithoutChanceDrift(sieve.Regressors.X) },
        };
        return new StableWorld(cautious, horizon);
    }

    public ISeriesSampler CreateSampler(Work work) => new Sampler(new SieveSampler(Sieve, work, Horizon), work);

    private static SeriesProcess WithoutChanceDrift(SeriesProcess x)
    {
        double driftError =
            Math.Sqrt(Vectors.SumOfSquares(x.Innovations)) / x.Innovations.Length / (1 - x.Coefficients.Sum());
        return Math.Abs(x.MeanStep) > StandardErrors * driftError ? x : x with { MeanStep = 0 };
    }

    private sealed class Sampler(SieveSampler drawn, Work work) : ISeriesSampler
    {
        public FittedSeries Series { get; } =
            new(drawn.Series.Fit, drawn.Series.Regressors, new double[drawn.Series.X.Length], work);

        public bool TryDraw(RandomStream random)
        {
            if (!drawn.TryDraw(random))
            {
                return false;
            }

            drawn.Response.CopyTo(Series.Residuals);
            for (int t = 0; Series.Fit.Curve.Degree is null && t < Series.X.Length; t++)
            {
                Series.Residuals[t] -= Series.Fit.Curve.ValueAt(Series.X[t]);
            }

            return true;
        }
    }
}
