using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>Draws a series from a sieve and refits the null model.</summary>
internal sealed class SieveSampler : ISeriesSampler
{
    private const int MostAttempts = 50;
    private readonly ModelFit _fit;
    private readonly ErrorProcess _process;
    private readonly WildDraw _wild;
    private readonly RegressorSampler _regressors;
    private readonly IRowRefitter _refitter;
    private readonly Recursion _recursion;
    private readonly int _burnIn;
    private readonly double _tolerableRounding;
    private readonly double[] _errors;

    public SieveSampler(Sieve sieve, Work work)
    {
        (_fit, _process) = (sieve.Model, sieve.Errors);
        int n = _fit.Sample.Length;

        // Long enough for the errors to forget their start from rest.
        _burnIn = (int)Math.Clamp(3 / (1 - _process.Persistence), 50, Math.Max(50, n));
        _wild = new WildDraw(_burnIn + n - _process.Eta.Length, _process.Eta.Length)
        {
            Signs = new(_fit.Sample.Shared),
        };
        _regressors = new RegressorSampler(sieve.Regressors, _wild);
        _refitter = _fit.CreateRefitter(n, work);
        _recursion = new Recursion(_process.OwnCoefficients);
        _errors = new double[_wild.Length];
        _tolerableRounding = Math.Max(
            1e3 * _fit.Sample.NoiseFloor,
            1e-4 * Math.Sqrt(Vectors.SumOfSquares(_process.Eta) / n)
        );
        Series = new FittedSeries(_fit, _regressors.Regressors, new double[n], work);
    }

    public FittedSeries Series { get; }

    /// <summary>The innovations behind the steps of x.</summary>
    public ReadOnlyMemory<double> Shocks => _regressors.Shocks.AsMemory(_burnIn + 1);

    /// <summary>The drawn errors, plus the curve unless that is a polynomial.</summary>
    private Span<double> Response => _errors.AsSpan(_burnIn);

    /// <summary>
    /// A series that leaves the model's domain is drawn again: the observed one did not leave it either.
    /// </summary>
    public bool TryDraw(RandomStream random)
    {
        Series.MarkRefilled();
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            Simulate(random);
            if (
                TryAddCurve(_fit.Curve, Series.X, Response, _tolerableRounding)
                && _refitter.TryResiduals(Series.Regressors, 0, Response, Series.Residuals)
            )
            {
                return true;
            }
        }

        return false;
    }

    private void Simulate(RandomStream random)
    {
        _wild.Next(random);
        _regressors.Draw();
        _wild.Fill(_process.Eta, _errors);
        for (int lag = 1; lag <= _process.CrossCoefficients.Length; lag++)
        {
            Vectors.AddScaled(_errors.AsSpan(lag), _process.CrossCoefficients[lag - 1], _regressors.Shocks);
        }

        _recursion.Run(_errors);
    }

    /// <summary>
    /// A refit removes the terms, and any polynomial, exactly, so adding those would only add rounding.
    /// </summary>
    private static bool TryAddCurve(IFittedCurve curve, double[] x, Span<double> y, double tolerableRounding)
    {
        if (curve.Degree is not null)
        {
            return true;
        }

        double largest = 0;
        for (int t = 0; t < y.Length; t++)
        {
            y[t] += curve.ValueAt(x[t]);
            largest = Math.Max(largest, Math.Abs(y[t]));
        }

        // A curve that has exploded drowns the errors in rounding, which is as bad as leaving the domain.
        return largest * 1e-14 < tolerableRounding;
    }
}
