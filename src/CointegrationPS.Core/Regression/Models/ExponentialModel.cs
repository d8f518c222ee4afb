using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Regression.Models;

/// <summary>g(x) = exp(-theta |x|), the paper's integrable model.</summary>
internal sealed class ExponentialModel : ICurveFamily
{
    private static CompiledFormula AsFormula => field ??= new("exp(-theta*abs(x))");

    public string Name => "Exponential";

    public string Description => "exp(-theta*|x|), with x =";

    public IReadOnlyList<string> ParameterNames { get; } = ["theta"];

    public double TrueCurve(double x) => Math.Exp(-Math.Abs(x));

    public IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work)
    {
        Curve curve = terms is null ? FitAlone(sample) : FitBeside(terms, sample, work);

        // The name leads users to expect growth from any level, which this curve cannot give.
        double loss = sample.X.Zip(sample.Y, (x, y) => Math.Pow(y - curve.ValueAt(x), 2)).Sum();
        bool isWorseThanMean = terms is null && loss > 2 * Vectors.SumOfSquares(Vectors.Centred(sample.Y));
        bool grows = curve.Coefficients[0] < 0;
        return curve with { SuggestsGrowth = isWorseThanMean || grows };
    }

    public IFittedCurve Restore(StoredCurve stored) => new Curve(stored.Coordinates[0], !stored.IsIdentified);

    private static Curve FitAlone(Sample sample)
    {
        (double theta, bool onBoundary) = new ExponentialRefitter(sample.Length).Search(sample.X, sample.Y);
        return new Curve(theta, onBoundary);
    }

    /// <summary>
    /// The fast search knows no other terms, so the general solver starts from the best theta on a wide grid.
    /// </summary>
    private static Curve FitBeside(LeastSquares terms, Sample sample, Work work)
    {
        double[] residuals = new double[sample.Length];
        double Loss(double theta)
        {
            AsFormula.Residuals(sample.X, sample.Y, [theta], residuals, work);
            terms.Solve(residuals);
            return Vectors.SumOfSquares(residuals);
        }

        double farthest = sample.X.Max(Math.Abs);
        double[] decays = GridMinimum.GeometricGrid(0.01 / farthest, 10_000 / farthest, 60);
        double start = decays.Concat(decays.Where(theta => theta * farthest < 100).Select(theta => -theta)).MinBy(Loss);
        LevenbergMarquardt solver = new(AsFormula, [start], sample.Length, terms, work);
        bool converged = solver.Minimise(sample.X, sample.Y, residuals, smallestGain: 0);
        return new Curve(converged ? solver.Parameters[0] : start, OnBoundary: !converged || !solver.HasFullRank);
    }

    private sealed record Curve(double Theta, bool OnBoundary) : IFittedCurve
    {
        public double[] Coefficients { get; } = [Theta];

        public bool SuggestsGrowth { get; init; }

        public IReadOnlyList<string> Notes => [.. new[] { BoundaryNote, GrowthNote }.OfType<string>()];

        private string? BoundaryNote =>
            OnBoundary
                ? $"The search for theta ended on its boundary ({Show(Theta)}), "
                    + "where the curve is zero at every point: the data do not identify theta."
                : null;

        private string? GrowthNote =>
            SuggestsGrowth
                ? "-Model Exponential is exp(-theta*abs(x)), a peak of height 1 at x = 0, "
                    + "which these data do not show. "
                    + "For growth or decay use -Formula 'a*exp(b*x)' -Start @{ a = 1; b = 0 }."
                : null;

        public StoredCurve Store() =>
            new(new ModelChoice(ModelKind.Exponential), Coefficients, IsIdentified: IsIdentified);

        public double ValueAt(double x) => Math.Exp(-Theta * Math.Abs(x));

        public string Describe(string xName) => $"exp({Show(-Theta, 6)}*abs({xName}))";

        public bool IsIdentified => !OnBoundary;

        public void FillGradient(Func<int, Span<double>> column, ReadOnlySpan<double> x)
        {
            Span<double> slope = column(0);
            for (int t = 0; t < x.Length; t++)
            {
                slope[t] = -Math.Abs(x[t]) * ValueAt(x[t]);
            }
        }

        public IRefitter CreateRefitter(int length, LeastSquares? terms, Work work) =>
            terms is null
                ? new ExponentialRefitter(length)
                : new LevenbergMarquardt(AsFormula, Coefficients, length, terms, work);
    }
}
