using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// Draws a series from the sieve and refits the null model to it. Reusable without allocating, for one thread.
/// </summary>
internal sealed class SieveSampler
{
    private const int MostAttempts = 50;
    private readonly ModelFit _fit;
    private readonly Sieve _sieve;
    private readonly IRefitter _refitter;
    private readonly Recursion _stepRecursion;
    private readonly Recursion _errorRecursion;
    private readonly int _burnIn;
    private readonly double _tolerableRounding;
    private readonly double[] _xi;
    private readonly double[] _steps;
    private readonly double[] _errors;

    public SieveSampler(ModelFit fit, Sieve sieve, Work work)
    {
        int n = fit.Sample.Length;
        (_fit, _sieve, _refitter) = (fit, sieve, fit.Curve.CreateRefitter(n, work));
        (_stepRecursion, _errorRecursion) = (
            new Recursion(sieve.StepCoefficients),
            new Recursion(sieve.ErrorCoefficients)
        );

        // Long enough for the errors to forget their start from rest.
        _burnIn = (int)Math.Clamp(3 / (1 - sieve.ErrorCoefficients.Sum()), 50, Math.Max(50, n));
        (_xi, _steps, _errors) = (new double[_burnIn + n], new double[_burnIn + n], new double[_burnIn + n]);
        (X, Residuals) = (new double[n], new double[n]);
        _tolerableRounding = Math.Max(
            1e3 * fit.Sample.NoiseFloor,
            1e-4 * Math.Sqrt(Vectors.SumOfSquares(sieve.Eta) / n)
        );
    }

    public double[] X { get; }

    public double[] Residuals { get; }

    /// <summary>The innovations behind the steps of <see cref="X"/>.</summary>
    public ReadOnlyMemory<double> Shocks => _xi.AsMemory(_burnIn + 1);

    /// <summary>
    /// A series that leaves the model's domain is drawn again: the observed one did not leave it either.
    /// </summary>
    public bool TryDraw(RandomStream random)
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            Simulate(random);
            Span<double> y = _errors.AsSpan(_burnIn);
            if (TryAddCurve(y) && _refitter.TryResiduals(X, y, Residuals))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Simd.Kernel)]
    private void Simulate(RandomStream random)
    {
        (double[] xi, double[] eta, double[] x) = (_sieve.Xi, _sieve.Eta, X);
        int start = _xi.Length - xi.Length;
        for (int t = 0; t < start; t++)
        {
            int date = random.NextIndex(xi.Length);
            (_xi[t], _errors[t]) = (xi[date], eta[date]);
        }

        // Each pair keeps its date and gets a random sign, so changes in variance stay where they were.
        ulong signs = 0;
        for (int date = 0; date < xi.Length; date++, signs >>= 1)
        {
            signs = date % 64 == 0 ? random.NextBits() : signs;
            double sign = (2 * (long)(signs & 1)) - 1;
            (_xi[start + date], _errors[start + date]) = (sign * xi[date], sign * eta[date]);
        }

        for (int lag = 1; lag <= _sieve.CrossCoefficients.Length; lag++)
        {
            Vectors.AddScaled(_errors.AsSpan(lag), _sieve.CrossCoefficients[lag - 1], _xi);
        }

        _xi.CopyTo(_steps, 0);
        _stepRecursion.Run(_steps);
        _errorRecursion.Run(_errors);

        // When |r| is near 1 the size is inflated both by shrinking this drift and by forcing a draw to end where the
        // data did.
        double level = x[0] = _fit.Sample.X[0];
        for (int t = 1; t < x.Length; t++)
        {
            x[t] = level += _steps[_burnIn + t] + _sieve.MeanStep;
        }
    }

    private bool TryAddCurve(Span<double> y)
    {
        // A refit removes any polynomial exactly, so adding the curve would only add rounding.
        if (_fit.Model is PolynomialModel)
        {
            return true;
        }

        double largest = 0;
        for (int t = 0; t < y.Length; t++)
        {
            largest = Math.Max(largest, Math.Abs(y[t] += _fit.Curve.ValueAt(X[t])));
        }

        // A curve that has exploded drowns the errors in rounding, which is as bad as leaving the domain.
        return largest * 1e-14 < _tolerableRounding;
    }
}
