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
            ?? throw new CointegrationException(
                ErrorId.SingularFit,
                $"{Quote(sample.Labels.XName)} has too few well-separated values ({sample.X.Distinct().Count()} "
                    + "distinct) to fit a spline; choose a polynomial."
            );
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
        double[] residuals = new double[sample.Length];
        SplineRefitter refitter = new(level, sample.Length, null);
        if (
            level.Knots.Distinct().Count() < count
            || !refitter.TryResiduals(sample.X, sample.Y, residuals)
            || !refitter.Solver.HasFullRank
        )
        {
            return null;
        }

        // x alone can carry the curve, so if anything is amiss now it is a term, and the whole fit names it.
        if (terms is not null)
        {
            refitter = new(level, sample.Length, terms);
            refitter.TryResiduals(sample.X, sample.Y, residuals);
        }

        return (new(level.Knots, refitter.Solver.Coefficients), Vectors.SumOfSquares(Vectors.Differences(residuals)));
    }

    private static CointegrationException HasNoForm(string job) =>
        new(
            ErrorId.InvalidArgument,
            $"A spline takes its shape from the data, so it has no form to {job}. Give another -Model, or a -Formula."
        );
}
