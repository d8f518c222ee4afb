using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression;

/// <summary>
/// An observed or drawn series with the residuals of the null model, in time order. A sampler refills the arrays for
/// each draw. For one thread.
/// </summary>
internal sealed class FittedSeries(ModelFit fit, Regressors regressors, double[] residuals, Work work)
{
    private PairSummer? _pairs;
    private bool _pairsAreLoaded;

    /// <summary>The fit to the observed series.</summary>
    public ModelFit Fit => fit;

    public Regressors Regressors => regressors;

    public double[] X => regressors.X;

    public double[] Residuals => residuals;

    /// <summary>
    /// Kernel sums over all pairs of points. The sorting that they need is done once, and only if they are used.
    /// </summary>
    public PairSummer Pairs
    {
        get
        {
            _pairs ??= new PairSummer(residuals.Length, work);
            if (!_pairsAreLoaded)
            {
                _pairs.Load(X, residuals);
                _pairsAreLoaded = true;
            }

            return _pairs;
        }
    }

    public static FittedSeries Observed(ModelFit fit, Work work) =>
        new(fit, fit.Sample.Regressors, fit.Residuals, work);

    public void MarkRefilled() => _pairsAreLoaded = false;
}
