using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace CointegrationPS.Estimation;

/// <summary>
/// What the law of a spline shows within the data: where it rises and falls, where it turns, and whether it bends.
/// </summary>
internal sealed class CurveShape
{
    private const int GridPoints = 201;

    /// <summary>Least squares has no penalty to damp chance wiggles, so its level is shared among so many.</summary>
    private const int Wiggles = 10;

    /// <summary>In standard deviations of y.</summary>
    private const double Rounding = 1e-7;
    private readonly Sample _sample;
    private readonly FittedModel _model;
    private readonly CoefficientDistribution? _law;
    private readonly CurveAtMeans _curve;
    private readonly double[] _knots;
    private readonly double _critical;
    private readonly double _noise;

    /// <summary>As dense as the knots, and so as the data.</summary>
    private readonly double[] _grid;

    /// <summary>At each place of the grid, the sign that the slope is shown to have, or 0.</summary>
    private readonly int[] _signs;

    /// <summary>The places where the rises and falls begin and end.</summary>
    private readonly List<int> _ends;

    public CurveShape(Sample sample, FittedModel model, CoefficientDistribution? law, double alpha, Estimator estimator)
    {
        (_sample, _model, _law, _knots) = (sample, model, law, ((SplineCurve)model.Curve).Knots);
        _curve = new(sample, model, law, alpha);
        double level = estimator == Estimator.LowFrequency ? alpha : alpha / Wiggles;
        _critical = law is null ? 0 : CoefficientDistribution.Quantile(level, law.Parts[0].Freedom);
        _noise = Rounding * Vectors.StandardDeviation(sample.Y);
        _grid = Generate.LinearSpacedMap(GridPoints, 0, _knots.Length - 1, BetweenKnots);
        _signs = Array.ConvertAll(_grid, x => SignOf(SlopeAt(x)));
        _ends = RisesAndFalls();
        TurningPoints = [.. Enumerable.Range(1, Math.Max(0, _ends.Count - 2)).Select(Turn)];
    }

    /// <summary>1 if it begins with a rise, -1 with a fall, and 0 if neither is shown anywhere.</summary>
    public int Direction => _ends.Count < 2 ? 0 : DirectionOf(0);

    public TurningPoint[] TurningPoints { get; }

    /// <summary>
    /// The span in which the slope is shown to have the sign of its rise or fall at every x but those around a turn;
    /// null if there is none that holds half of the data.
    /// </summary>
    public (double From, double To)? Throughout
    {
        get
        {
            (int first, int last) = (
                Array.IndexOf(_signs, Direction),
                Array.LastIndexOf(_signs, DirectionOf(_ends.Count - 2))
            );
            bool IsTold(int place) =>
                _signs[place] == DirectionOf(Math.Clamp(_ends.FindLastIndex(end => end <= place), 0, _ends.Count - 2))
                || TurningPoints.Any(turn => _grid[place] > turn.Lower && _grid[place] < turn.Upper)
                || _ends.Contains(place);
            return first >= 0 && 2 * (last - first) >= GridPoints && Enumerable.Range(first, last - first).All(IsTold)
                ? (_grid[first], _grid[last])
                : null;
        }
    }

    /// <summary>Whether at some knot the curve is shown to be off its own nearest line; null without bands.</summary>
    public bool? Bends => _law is null ? null : TurningPoints is not [] || LeavesItsLine();

    /// <summary>1 if the slope is shown to be higher at the top tenth of x than at the bottom, -1 if lower.</summary>
    public int SlopeChange =>
        SignOf(Vectors.Minus(SlopeAt(_grid[^(1 + (GridPoints / 10))]), SlopeAt(_grid[GridPoints / 10])));

    /// <summary>Where a curve is tabulated unless the user says.</summary>
    public static double[] UsualPlaces(Sample sample) =>
        [.. Vectors.Quantiles(sample.X, 0, 0.1, 0.3, 0.5, 0.7, 0.9, 1).Distinct()];

    private double BetweenKnots(double place)
    {
        int knot = Math.Min((int)place, _knots.Length - 2);
        return double.Lerp(_knots[knot], _knots[knot + 1], place - knot);
    }

    /// <summary>Times the range of x, and so in the units of y.</summary>
    private double[] SlopeAt(double x) =>
        Array.ConvertAll(_curve.SlopeAt(x).Gradient, weight => weight * (_knots[^1] - _knots[0]));

    private int DirectionOf(int run) =>
        Math.Sign(_curve.Value(_grid[_ends[run + 1]]) - _curve.Value(_grid[_ends[run]]));

    /// <summary>0 unless it is shown to differ from 0 or, without a law, exceeds the least.</summary>
    private int SignOf(double[] combination, double least = 0)
    {
        double value = Vectors.Dot(combination, _model.Coordinates);
        return Math.Abs(value) > Math.Max(_noise, _critical * _law?.StandardError(combination) ?? least)
            ? Math.Sign(value)
            : 0;
    }

    private bool LeavesItsLine()
    {
        // Each column's nearest line, as its mean and its slope on the standardised x.
        (double mean, double spread) = (Vectors.Mean(_sample.X), Vectors.StandardDeviation(_sample.X));
        double[] x = Vectors.Standardised(_sample.X);
        double squares = Vectors.SumOfSquares(x);
        double[] slopes = Array.ConvertAll(_curve.Columns, column => Vectors.Dot(x, column) / squares);
        double[] Departure(double knot) =>
            [
                .. _curve
                    .ShapeGradient(knot)
                    .Select((own, j) => j < slopes.Length ? own - (slopes[j] * (knot - mean) / spread) : 0),
            ];
        return _knots.Any(knot => SignOf(Departure(knot)) != 0);
    }

    /// <summary>
    /// An unclear rise or fall of the curve is left out, or joined to its neighbours, until the height is
    /// shown to change over each. Without a law, the change must exceed the scatter of the points.
    /// </summary>
    private List<int> RisesAndFalls()
    {
        double[] heights = Array.ConvertAll(_grid, _curve.Value);
        bool IsEnd(int place) =>
            place is 0 or GridPoints - 1 || heights[place] > heights[place - 1] != heights[place + 1] > heights[place];
        List<int> ends = [.. Enumerable.Range(0, GridPoints).Where(IsEnd)];
        double scatter = _law is null ? Vectors.StandardDeviation(_model.ResidualsOf(_sample)) : 0;
        bool IsUnclear(int run) =>
            SignOf(Vectors.Minus(_curve.Gradient(_grid[ends[run + 1]]), _curve.Gradient(_grid[ends[run]])), scatter)
            == 0;
        double Size(int run) => Math.Abs(heights[ends[run + 1]] - heights[ends[run]]);

        // The smallest goes first, so that those which stay are the extremes.
        while (
            Enumerable.Range(0, ends.Count - 1).Where(IsUnclear).OrderBy(Size).FirstOrDefault(-1) is int weak and >= 0
        )
        {
            bool isLast = weak == ends.Count - 2;
            ends.RemoveRange(isLast ? weak + 1 : weak, isLast || weak == 0 ? 1 : 2);
        }

        return ends;
    }

    /// <summary>Its interval is Fieller's: the stretch around it in which the slope may be 0.</summary>
    private TurningPoint Turn(int end)
    {
        (int place, int before) = (_ends[end], DirectionOf(end - 1));
        double Between(double share) => double.Lerp(_grid[place - 1], _grid[place + 1], share);
        Bisection.TryFindRoot(share => _curve.SlopeAt(Between(share)).Slope, 0, 1, 1e-6, 30, out double root);
        int after = Array.IndexOf(_signs, -before, place + 1);
        return TurningPoint.At(Between(root is >= 0 and <= 1 ? root : 0.5), isPeak: before > 0, _sample) with
        {
            Lower = _law is null ? null : _grid[Math.Max(0, Array.LastIndexOf(_signs, before, place - 1))],
            Upper = _law is null ? null : _grid[after < 0 ? GridPoints - 1 : after],
        };
    }
}
