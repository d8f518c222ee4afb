using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Estimation;

/// <summary>
/// What the bands of a spline show within the data: where it rises and falls, where it turns, and whether it bends.
/// Without bands, the fitted slope counts.
/// </summary>
internal sealed class CurveShape(Sample sample, FittedModel model, CoefficientDistribution? law, double alpha)
{
    private const int GridPoints = 201;
    private readonly CurveAtMeans _curve = new(sample, model, law, alpha);

    /// <summary>A spline's law is a single t distribution.</summary>
    private readonly double _critical = law is null ? 0 : CoefficientDistribution.Quantile(alpha, law.Parts[0].Freedom);
    private readonly double[] _knots = ((SplineCurve)model.Curve).Knots;

    /// <summary>The stretches of x in which the slope is shown to have one sign, from left to right.</summary>
    public Stretch[] Stretches => field ??= [.. FindStretches().Where(Counts)];

    /// <summary>
    /// One between each rise and fall. Its interval is Fieller's: the stretch in which the slope may be 0.
    /// </summary>
    public TurningPoint[] TurningPoints =>
        field ??= [
            .. Stretches
                .Zip(Stretches.Skip(1))
                .Where(pair => pair.First.Sign != pair.Second.Sign)
                .Select(pair => Turn(pair.First, pair.Second)),
        ];

    /// <summary>Whether at some knot the curve is shown to be off its own nearest line; null without bands.</summary>
    public bool? Bends
    {
        get
        {
            if (law is null)
            {
                return null;
            }

            // Each column's nearest line, as its mean and its slope on the standardised x.
            (double mean, double spread) = (Vectors.Mean(sample.X), Vectors.StandardDeviation(sample.X));
            double[] x = Vectors.Standardised(sample.X);
            double[] slopes = Array.ConvertAll(_curve.Columns, column =>
                Vectors.Dot(x, column) / Vectors.SumOfSquares(x)
            );
            double[] Departure(double knot) =>
                [
                    .. _curve
                        .ShapeGradient(knot)
                        .Select((own, j) => j < slopes.Length ? own - (slopes[j] * (knot - mean) / spread) : 0),
                ];
            return TurningPoints is not [] || _knots.Any(knot => SignOf(Departure(knot)) != 0);
        }
    }

    /// <summary>
    /// 1 if the slope is shown to be higher at the top tenth of x than at the bottom one, and -1 if lower.
    /// </summary>
    public int SlopeChange =>
        SignOf([.. SlopeAt(Quantile(sample, 0.9)).Zip(SlopeAt(Quantile(sample, 0.1)), (top, bottom) => top - bottom)]);

    /// <summary>Where a curve is tabulated unless the user says.</summary>
    public static double[] UsualPlaces(Sample sample) =>
        Array.ConvertAll([0, 0.1, 0.3, 0.5, 0.7, 0.9, 1], share => Quantile(sample, share));

    public static double Quantile(Sample sample, double share) => sample.X.QuantileCustom(share, QuantileDefinition.R7);

    private double[] SlopeAt(double x) => _curve.SlopeAt(x).Gradient;

    private int SignOf(double[] combination)
    {
        double value = Vectors.Dot(combination, model.Coordinates);
        return Math.Abs(value) > (_critical * law?.StandardError(combination) ?? 0) ? Math.Sign(value) : 0;
    }

    /// <summary>The grid is as dense as the knots, and so as the data.</summary>
    private IEnumerable<Stretch> FindStretches()
    {
        double At(double place)
        {
            int knot = Math.Min((int)place, _knots.Length - 2);
            return double.Lerp(_knots[knot], _knots[knot + 1], place - knot);
        }

        double[] grid = Generate.LinearSpacedMap(GridPoints, 0, _knots.Length - 1, At);
        int[] signs = Array.ConvertAll(grid, x => SignOf(SlopeAt(x)));
        for (int first = 0, last = 0; last < grid.Length; last++)
        {
            first = signs[last] == signs[first] ? first : last;
            if (signs[last] != 0 && (last == grid.Length - 1 || signs[last + 1] != signs[last]))
            {
                yield return new(signs[last], grid[first], grid[last]);
            }
        }
    }

    /// <summary>Without bands, a rise or fall must at least exceed the scatter of the points.</summary>
    private bool Counts(Stretch stretch) =>
        law is not null
        || Math.Abs(_curve.Value(stretch.To) - _curve.Value(stretch.From))
            > Vectors.StandardDeviation(model.ResidualsOf(sample));

    private TurningPoint Turn(Stretch before, Stretch after)
    {
        // The slope may pass through 0 several times, so the search starts from the extreme.
        double[] grid = Generate.LinearSpaced(GridPoints, before.To, after.From);
        int best = Math.Clamp(
            Vectors.ArgMax(Array.ConvertAll(grid, x => before.Sign * _curve.Value(x))),
            1,
            GridPoints - 2
        );
        double Between(double share) => double.Lerp(grid[best - 1], grid[best + 1], share);
        Bisection.TryFindRoot(share => _curve.SlopeAt(Between(share)).Slope, 0, 1, 1e-6, 30, out double root);
        return TurningPoint.At(Between(root is >= 0 and <= 1 ? root : 0.5), isPeak: before.Sign > 0, sample) with
        {
            Lower = law is null ? null : before.To,
            Upper = law is null ? null : after.From,
        };
    }

    internal readonly record struct Stretch(int Sign, double From, double To);
}
