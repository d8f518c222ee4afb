using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// A curve of unknown shape. Least squares cannot tell persistent errors from bends, so its fit, on which the tests
/// and the watch rest, has few knots. The low-frequency estimate has more, and chooses how far to use them.
/// </summary>
internal sealed class SplineModel(int knots = SplineModel.FewKnots) : ICurveFamily
{
    public const int FewKnots = 5;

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

    public IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work)
    {
        SplineCurve level = new(SplineCurve.KnotsFor(sample.X, knots), new double[knots]);
        LeastSquares solver = new(sample.Length, knots);
        level.FillGradient(solver.Column, sample.X);
        solver.Factor();
        if (!solver.HasFullRank)
        {
            throw new CointegrationException(
                ErrorId.SingularFit,
                $"{Quote(sample.Labels.XName)} has too few well-separated values ({sample.X.Distinct().Count()} "
                    + "distinct) to fit a spline; choose a polynomial."
            );
        }

        SplineRefitter refitter = new(level, sample.Length, terms);
        refitter.TryResiduals(sample.X, sample.Y, new double[sample.Length]);
        return new SplineCurve(level.Knots, refitter.Solver.Coefficients);
    }

    public IFittedCurve Restore(StoredCurve stored) => new SplineCurve(stored.Knots!, stored.Coordinates);

    private static CointegrationException HasNoForm(string job) =>
        new(
            ErrorId.InvalidArgument,
            $"A spline takes its shape from the data, so it has no form to {job}. Give another -Model, or a -Formula."
        );
}
