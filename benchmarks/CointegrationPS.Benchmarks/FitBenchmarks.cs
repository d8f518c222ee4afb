using BenchmarkDotNet.Attributes;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Formulas;
using CointegrationPS.Regression.Models;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CointegrationPS.Benchmarks;

/// <summary>One refit to a block of 89 points, by the module's reusable solvers and by MathNet's.</summary>
public class FitBenchmarks
{
    private const int Length = 89;
    private static readonly double[] Start = [4, 6];
    private readonly Sample _line = Program.Series(Length);
    private readonly double[] _curve;
    private readonly double[] _residuals = new double[Length];
    private readonly PolynomialRefitter _polynomial = new(2, Length);
    private readonly LevenbergMarquardt _formula = new(
        new CompiledFormula("b*tanh(x/c)"),
        Start,
        Length,
        null,
        Work.SingleThreaded
    );

    public FitBenchmarks() => _curve = [.. _line.X.Zip(_line.Y, (x, y) => (5 * Math.Tanh(x / 5)) + y - x)];

    [Benchmark]
    public bool Quadratic() => _polynomial.TryResiduals(_line.X, _line.Y, _residuals);

    [Benchmark]
    public double[] QuadraticByMathNet() => MathNet.Numerics.Fit.Polynomial(_line.X, _line.Y, 2);

    [Benchmark]
    public bool Formula() => _formula.TryResiduals(_line.X, _curve, _residuals);

    [Benchmark]
    public object FormulaByMathNet() =>
        new LevenbergMarquardtMinimizer().FindMinimum(
            ObjectiveFunction.NonlinearModel(
                (theta, x) => theta[0] * Math.Tanh(x / theta[1]),
                Vector<double>.Build.Dense(_line.X),
                Vector<double>.Build.Dense(_curve)
            ),
            Start
        );
}
