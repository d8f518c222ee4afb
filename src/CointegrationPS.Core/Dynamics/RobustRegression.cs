using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Dynamics;

/// <summary>Least squares with White's standard errors (HC0), which allow for changing variance.</summary>
internal sealed class RobustRegression
{
    /// <summary>For the last column's coefficient alone, by Frisch and Waugh.</summary>
    public RobustRegression(LeastSquares others, double[] last, double[] response)
    {
        (double[] cleared, double[] residuals) = ([.. last], [.. response]);
        others.Solve(cleared);
        others.Solve(residuals);
        double squares = Vectors.SumOfSquares(cleared);
        Coefficient = Vectors.Dot(cleared, residuals) / squares;
        Vectors.AddScaled(residuals, -Coefficient, cleared);
        Vectors.Multiply(residuals, residuals, cleared);
        StandardError = Math.Sqrt(Vectors.SumOfSquares(residuals)) / squares;
        if (!(StandardError > 0 && double.IsFinite(StandardError)))
        {
            throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                "The speed of adjustment is undefined: a series' differences follow an exact rule."
            );
        }
    }

    public double Coefficient { get; }

    public double StandardError { get; }

    public double PValue(int freedom) => 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(Coefficient) / StandardError);
}
