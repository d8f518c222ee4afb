using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Regression.Formulas;

/// <summary>
/// Least squares for a formula, with Marquardt's scaling and Nielsen's damping rule. A linear formula takes one
/// undamped step. It runs in every block and draw, where MathNet's minimiser costs many times as much (see
/// FitBenchmarks).
/// </summary>
internal sealed class LevenbergMarquardt(
    CompiledFormula formula,
    double[] start,
    int length,
    LeastSquares? terms,
    Work work
) : IRefitter
{
    public const int MostIterations = 1000;
    private readonly LeastSquares _jacobian = new(length, start.Length);
    private readonly LeastSquares _damped = new(2 * start.Length, start.Length);
    private readonly double[] _dampedResponse = new double[2 * start.Length];
    private readonly double[] _scales = new double[start.Length];
    private readonly double[] _trial = new double[start.Length];
    private readonly double[] _scratch = new double[length];

    public double[] Parameters { get; } = new double[start.Length];

    public bool HasFullRank => _jacobian.HasFullRank;

    /// <summary>
    /// Only the residuals are wanted here, so a fit may stop while its parameters still drift along a flat valley.
    /// </summary>
    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals) =>
        Minimise(x, y, residuals, smallestGain: 1e-7);

    public bool Minimise(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals, double smallestGain)
    {
        start.CopyTo(Parameters, 0);
        Array.Clear(_scales);
        double loss = Residuals(x, y, Parameters, residuals);
        double damping = 1e-3;
        for (
            int iteration = 0;
            iteration < MostIterations && double.IsFinite(loss) && Linearise(x, residuals);
            iteration++
        )
        {
            if (formula.IsLinear)
            {
                Vectors.AddScaled(Parameters, 1, _jacobian.Coefficients);
                _scratch.CopyTo(residuals);
                return true;
            }

            // Bates and Watts's criterion: the residuals are orthogonal to every direction in which the curve can move.
            double attainable = _jacobian.ExplainedSumOfSquares;
            if (attainable <= 1e-18 * loss)
            {
                return true;
            }

            double trialLoss;
            double predicted;
            for (double growth = 2; ; damping *= growth, growth *= 2)
            {
                if (damping > 1e30)
                {
                    // No step helps: a minimum if what is left to gain is rounding error.
                    return attainable <= Math.Max(smallestGain, 1e-10) * loss
                        || attainable <= 1e-26 * Vectors.SumOfSquares(y);
                }

                predicted = ProposeStep(damping);
                trialLoss = Residuals(x, y, _trial, _scratch);
                if (trialLoss < loss)
                {
                    break;
                }
            }

            double gain = loss - trialLoss;
            damping = Math.Max(1e-30, damping * Math.Max(1.0 / 3, 1 - Math.Pow((2 * gain / predicted) - 1, 3)));
            _trial.CopyTo(Parameters, 0);
            _scratch.CopyTo(residuals);
            loss = trialLoss;
            if (gain <= smallestGain * loss && damping < 1e-3)
            {
                return true;
            }
        }

        return false;
    }

    private double Residuals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double[] theta, Span<double> residuals)
    {
        formula.Residuals(x, y, theta, residuals, work);
        terms?.Solve(residuals);
        return Vectors.SumOfSquares(residuals);
    }

    private bool Linearise(ReadOnlySpan<double> x, ReadOnlySpan<double> residuals)
    {
        for (int j = 0; j < Parameters.Length; j++)
        {
            Span<double> column = _jacobian.Column(j);
            formula.Slopes(j, x, Parameters, column, work);
            _scales[j] = Math.Max(_scales[j], Math.Sqrt(Vectors.SumOfSquares(column)));
            if (!double.IsFinite(_scales[j]))
            {
                return false;
            }
        }

        _jacobian.Factor(terms);
        residuals.CopyTo(_scratch);
        _jacobian.Solve(_scratch);
        return true;
    }

    /// <summary>
    /// Solves the damped problem on the Jacobian's triangle, and returns the fall in the loss that it predicts.
    /// </summary>
    private double ProposeStep(double damping)
    {
        int count = Parameters.Length;
        Array.Clear(_dampedResponse);
        for (int j = 0; j < count; j++)
        {
            Span<double> column = _damped.Column(j);
            column.Clear();
            for (int i = 0; i <= j; i++)
            {
                column[i] = _jacobian.Triangle(i, j);
            }

            column[count + j] = Math.Sqrt(damping) * _scales[j];
            _dampedResponse[j] = _jacobian.RotatedResponse(j);
        }

        _damped.Factor();
        _damped.Solve(_dampedResponse);
        Parameters.CopyTo(_trial, 0);
        Vectors.AddScaled(_trial, 1, _damped.Coefficients);
        return _damped.ExplainedSumOfSquares + Vectors.SumOfSquares(_dampedResponse.AsSpan(count));
    }
}
