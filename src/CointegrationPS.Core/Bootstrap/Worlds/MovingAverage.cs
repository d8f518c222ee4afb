using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>The coefficient of steps that are MA(1), as those of a walk beneath noise are.</summary>
internal static class MovingAverage
{
    /// <summary>Below this the coefficient grows fast with the autocorrelation, which then says too little.</summary>
    private const double Noisy = -0.35;

    /// <summary>
    /// At -1 the errors would be stationary, so the coefficient stays this over N away from that. A walk beneath more
    /// noise cannot be told from the noise alone.
    /// </summary>
    private const double FaintestWalk = 26;

    /// <summary>
    /// Each further column of the model takes a slow movement out of the residuals, and so hides more.
    /// </summary>
    private const double ForEachColumn = 6;

    private const double GridStep = 0.025;

    /// <summary>
    /// One that is estimated too weak makes a test reject. So for noisy steps it is that of least squares, as far as
    /// the autocorrelation allows: errors that return slowly beneath noise would else be drawn as if they did.
    /// </summary>
    public static double Of(double[] steps, double[] weights, double autocorrelation, int columns)
    {
        double error = 1 / Math.Sqrt(steps.Length);
        double strongest = Math.Clamp(
            1 - ((FaintestWalk + (ForEachColumn * Math.Max(0, columns - 1))) / steps.Length),
            0.6,
            0.9
        );
        if (autocorrelation > Noisy)
        {
            return With(autocorrelation);
        }

        double Squares(double size)
        {
            double[] innovations = Vectors.Centred(steps);
            new Recursion(size).Run(innovations);
            Vectors.Multiply(innovations, innovations, weights);
            return Vectors.SumOfSquares(innovations);
        }

        double fitted = MathNet.Numerics.Generate.LinearRange(-Noisy, GridStep, strongest).MinBy(Squares) + (error / 2);
        return -Math.Min(strongest, Math.Min(fitted, -With(autocorrelation - (1.5 * error))));
    }

    /// <summary>The invertible one.</summary>
    private static double With(double autocorrelation) =>
        autocorrelation <= -0.5
            ? -1
            : 2 * autocorrelation / (1 + Math.Sqrt(1 - (4 * autocorrelation * autocorrelation)));
}
