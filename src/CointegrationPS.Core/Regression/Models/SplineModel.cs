using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// A curve of unknown shape. Least squares cannot tell persistent errors from bends, so its fit, on which the tests
/// and the watch rest, mostly has few knots. The low-frequency estimate has more, and chooses how far to use them.
/// </summary>
internal sealed class SplineModel(int knots = SplineModel.FewKnots) : ICurveFamily
{
    public const int FewKnots = 5;
    public const int ManyKnots = 12;
    private const int PointsPerKnot = 5;

    public string Name => nameof(ModelKind.Spline);

    public string Description => "a smooth curve in";

    /// <summary>The curve's height at each knot.</summary>
    public IReadOnlyList<string> ParameterNames { get; } = [.. Enumerable.Range(1, knots).Select(knot => $"h{knot}")];

    /// <summary>For a job that needs a curve of a given form.</summary>
    public static void Refuse(ICurveFamily curve, string job)
    {
        if (curve is SplineModel)
        {
            throw HasNoForm(job);
        }
    }

    public double TrueCurve(double x) => throw HasNoForm("simulate");

    /// <summary>
    /// Where few knots miss more than the errors move, their misfit would pass for a change. More knots then halve the
    /// squared steps of the residuals, which chance does not do.
    /// </summary>
    public IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work)
    {
        (SplineCurve curve, double steps) = With(knots, sample, terms)
            ?? throw LinearRefitter.TooFewValues(sample, "a spline", "a polynomial");
        bool mayNeedMore =
            knots < ManyKnots
            && sample.Length >= PointsPerKnot * ManyKnots
            && !sample.IsRoundingNoise(steps, sample.Length);
        return mayNeedMore && With(ManyKnots, sample, terms) is (SplineCurve closer, double left) && 2 * left < steps
            ? closer
            : curve;
    }

    public IFittedCurve Restore(StoredCurve stored) => new SplineCurve(stored.Knots!, stored.Coordinates);

    /// <summary>With the sum of the squared steps of its residuals; null if x cannot carry so many knots.</summary>
    private static (SplineCurve, double)? With(int count, Sample sample, LeastSquares? terms)
    {
        SplineCurve level = new(SplineCurve.KnotsFor(sample.X, count), new double[count]);
        return
            level.Knots.Distinct().Count() == count
            && LinearRefitter.Solved(others => new SplineRefitter(level, sample.Length, others), sample, terms)
                is (SplineRefitter solved, double[] residuals)
            ? (new(level.Knots, solved.Solver.Coefficients), Vectors.SumOfSquares(Vectors.Differences(residuals)))
            : null;
    }

    private static CointegrationException HasNoForm(string job) =>
        new(
            ErrorId.InvalidArgument,
            $"A spline takes its shape from the data, so it has no form to {job}. Give another -Model, or a -Formula."
        );
}
