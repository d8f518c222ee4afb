using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Models;

/// <summary>g(x) = exp(-theta |x|), the paper's integrable model.</summary>
internal sealed class ExponentialModel : IRegressionModel
{
    public string Name => "Exponential";

    public string Description => "exp(-theta*|x|), with x =";

    public IReadOnlyList<string> ParameterNames { get; } = ["theta"];

    public double TrueCurve(double x) => Math.Exp(-Math.Abs(x));

    public IFittedCurve Fit(Sample sample, Work work)
    {
        (double theta, bool onBoundary) = new ExponentialRefitter(sample.Length).Search(sample.X, sample.Y);
        return new Curve(theta, onBoundary);
    }

    private sealed class Curve(double theta, bool onBoundary) : IFittedCurve
    {
        public double[] Coefficients { get; } = [theta];

        public IReadOnlyList<string> Notes =>
            onBoundary
                ?
                [
                    $"The search for theta ended on its boundary ({Show(theta)}), where "
                        + "the curve is zero at every point: the data do not identify theta.",
                ]
                : [];

        public double ValueAt(double x) => Math.Exp(-theta * Math.Abs(x));

        public string Describe(string xName) => $"exp({Show(-theta, 6)}*abs({xName}))";

        public double[]? UnitStandardErrors(double[] x) =>
            onBoundary ? null : StandardErrorsOf.Gradient(x, [at => Math.Abs(at) * ValueAt(at)]);

        public IRefitter CreateRefitter(int length, Work work) => new ExponentialRefitter(length);
    }
}
