using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Estimation;

/// <summary>
/// A fitted curve with its intervals. With the other terms at zero, those would be of a place far from the data.
/// </summary>
internal sealed class CurveAtMeans(Sample sample, FittedModel model, CoefficientDistribution? law, double alpha)
{
    private readonly double _step = 1e-5 * Vectors.StandardDeviation(sample.X);

    /// <summary>For a break in slope, the share of the points after it.</summary>
    private readonly double[] _means = Array.ConvertAll(model.Terms, term =>
        Vectors.Mean(term.Kind == TermKind.Control ? sample.Controls[term.Control].Values : term.Pattern)
    );

    private double _wandering;

    /// <summary>The curve's derivative in each of its coordinates, at the observed x.</summary>
    public double[][] Columns => field ??= GradientAt(sample.X);

    private double[] MeanGradient =>
        field ??= Gradient(Array.ConvertAll(Columns, column => Vectors.Mean(column)), Vectors.Mean(sample.X));

    public CurvePoint At(double x)
    {
        CurvePoint point = IfFiniteAt(x)
            ?? throw new CointegrationException(
                ErrorId.OutsideModelDomain,
                $"The curve or its slope is not finite at x = {Show(x, 10)}."
            );
        (double Down, double Up)? shape = law is null ? null : Margins(ShapeGradient(x), x);
        return point with { ShapeLower = point.Fit - shape?.Down, ShapeUpper = point.Fit + shape?.Up };
    }

    /// <summary>Of how far the curve lies above its own mean over the sample.</summary>
    public double[] ShapeGradient(double x) => Vectors.Minus(Gradient(x), MeanGradient);

    public double Value(double x) => model.Curve.ValueAt(x) + Vectors.Dot(Terms(x), model.TermCoefficients);

    /// <summary>Without the band of the shape.</summary>
    public CurvePoint? IfFiniteAt(double x)
    {
        (double fit, (double slope, double[] ofSlope)) = (Value(x), SlopeAt(x));
        if (!double.IsFinite(fit + slope + ofSlope.Sum()))
        {
            return null;
        }

        (double Down, double Up)? level = Margins(Gradient(x), x);
        (double Down, double Up)? steepness = Margins(ofSlope, x, isSlope: true);
        return new CurvePoint
        {
            X = x,
            Fit = fit,
            Lower = fit - level?.Down,
            Upper = fit + level?.Up,
            Slope = slope,
            SlopeLower = slope - steepness?.Down,
            SlopeUpper = slope + steepness?.Up,
        };
    }

    /// <summary>Around the curve alone, as it is drawn through y net of the terms; empty without intervals.</summary>
    public (double X, double Lower, double Upper)[] Band(double[] grid)
    {
        (double, double, double) Around(double x)
        {
            (double down, double up) = Margins(Gradient(x), x)!.Value;
            return (x, model.Curve.ValueAt(x) - down, model.Curve.ValueAt(x) + up);
        }

        return law is null ? [] : [.. grid.Where(x => double.IsFinite(Value(x) + Gradient(x).Sum())).Select(Around)];
    }

    /// <summary>
    /// With its derivative in each coordinate. A polynomial's is exact, however far the data lie from 0.
    /// </summary>
    public (double Slope, double[] Gradient) SlopeAt(double x)
    {
        if (model.Curve is PolynomialCurve { Basis: PolynomialBasis basis })
        {
            double OfPower(int power) =>
                power == 0 ? 0 : power * Math.Pow(basis.Standardise(x), power - 1) / basis.Scale;
            double[] exact =
            [
                .. Enumerable.Range(0, basis.Degree + 1).Select(OfPower),
                .. Terms(1).Zip(Terms(0), (at1, at0) => at1 - at0),
            ];
            return (Vectors.Dot(exact, model.Coordinates), exact);
        }

        (double high, double low) = (x + _step, x - _step);
        return (
            (Value(high) - Value(low)) / (high - low),
            [.. Gradient(high).Zip(Gradient(low), (above, below) => (above - below) / (high - low))]
        );
    }

    /// <summary>
    /// A spline goes on straight beyond its knots, but the truth need not. There its slope is taken to wander as a
    /// random walk, and this is the standard error that it adds to the slope or the level.
    /// </summary>
    public double UnseenError(double x, bool isSlope = false)
    {
        if (
            law is null
            || model.Curve is not SplineCurve { Knots: double[] knots }
            || (x >= knots[0] && x <= knots[^1])
        )
        {
            return 0;
        }

        double distance = Math.Max(knots[0] - x, x - knots[^1]);
        double ofSlope = Wandering(knots) * Math.Sqrt(distance / (knots[^1] - knots[0]));
        return isSlope ? ofSlope : ofSlope * distance / Math.Sqrt(3);
    }

    /// <summary>How much the slope may have changed, from knot to knot and from end to end.</summary>
    private double Wandering(double[] knots)
    {
        double Change(double from, double to)
        {
            double[] change = Vectors.Minus(SlopeAt(to).Gradient, SlopeAt(from).Gradient);
            return double.Hypot(Vectors.Dot(change, model.Coordinates), law!.StandardError(change));
        }

        return _wandering > 0
            ? _wandering
            : _wandering = knots.Zip(knots[1..], Change).Aggregate(Change(knots[0], knots[^1]), double.Hypot);
    }

    private (double Down, double Up)? Margins(double[] combination, double x, bool isSlope = false)
    {
        (double Down, double Up)? within = law?.Margins(combination, alpha);
        double unseen = UnseenError(x, isSlope) is > 0 and double error
            ? error * CoefficientDistribution.Quantile(alpha, law!.Parts[0].Freedom)
            : 0;
        return unseen > 0 ? (double.Hypot(within!.Value.Down, unseen), double.Hypot(within.Value.Up, unseen)) : within;
    }

    private double[] Terms(double x) =>
        [.. model.Terms.Zip(_means, (term, mean) => term.Kind == TermKind.SlopeBreak ? mean * x : mean)];

    public double[] Gradient(double x) => Gradient(Array.ConvertAll(GradientAt([x]), column => column[0]), x);

    private double[] Gradient(double[] ofCurve, double x) => [.. ofCurve, .. Terms(x)];

    private double[][] GradientAt(double[] x)
    {
        double[][] columns = Array.ConvertAll(model.Curve.Coefficients, _ => new double[x.Length]);
        model.Curve.FillGradient(column => columns[column], x);
        return columns;
    }
}
