using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Dynamics;

/// <summary>Least squares with White's standard errors (HC0), which allow for changing variance.</summary>
internal sealed class RobustRegression
{
    private readonly double[] _cleared;
    private readonly double[] _scores;
    private readonly double _squares;

    /// <summary>For the last column's coefficient alone, by Frisch and Waugh.</summary>
    public RobustRegression(LeastSquares others, double[] last, double[] response)
    {
        (_cleared, _scores) = (others.Residuals(last), others.Residuals(response));
        _squares = Vectors.SumOfSquares(_cleared);
        Coefficient = Vectors.Dot(_cleared, _scores) / _squares;
        Vectors.AddScaled(_scores, -Coefficient, _cleared);
        Vectors.Multiply(_scores, _scores, _cleared);
        StandardError = Math.Sqrt(Vectors.SumOfSquares(_scores)) / _squares;
        if (!(StandardError > 0 && double.IsFinite(StandardError)))
        {
            throw new CointegrationException(ErrorId.UndefinedStatistic, "A series' differences follow an exact rule.");
        }
    }

    public double Coefficient { get; }

    public double StandardError { get; }

    public double PValue(int freedom) => 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(Coefficient) / StandardError);

    /// <summary>How far each row moves the coefficient from that of a fit without it (HC3).</summary>
    public double[] Influences() => [.. _scores.Zip(_cleared, (score, own) => score / (_squares - (own * own)))];
}
