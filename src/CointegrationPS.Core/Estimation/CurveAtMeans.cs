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

    public CurvePoint At(double x) =>
        IfFiniteAt(x)
        ?? throw new CointegrationException(
            ErrorId.OutsideModelDomain,
            $"The curve or its slope is not finite at x = {Show(x, 10)}."
        );

    public CurvePoint? IfFiniteAt(double x)
    {
        (double fit, (double slope, double[] ofSlope)) = (Value(x), SlopeAt(x));
        if (!double.IsFinite(fit + slope + ofSlope.Sum()))
        {
            return null;
        }

        (double Down, double Up)? level = law?.Margins(Gradient(x), alpha);
        (double Down, double Up)? steepness = law?.Margins(ofSlope, alpha);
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
            (double down, double up) = law!.Margins(Gradient(x), alpha);
            return (x, model.Curve.ValueAt(x) - down, model.Curve.ValueAt(x) + up);
        }

        return law is null ? [] : [.. grid.Where(x => double.IsFinite(Value(x) + Gradient(x).Sum())).Select(Around)];
    }

    /// <summary>
    /// With its derivative in each coordinate. A polynomial's is exact, however far the data lie from 0.
    /// </summary>
    private (double Slope, double[] Gradient) SlopeAt(double x)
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

    private double[] Terms(double x) =>
        [.. model.Terms.Zip(_means, (term, mean) => term.Kind == TermKind.SlopeBreak ? mean * x : mean)];

    private double Value(double x) => model.Curve.ValueAt(x) + Vectors.Dot(Terms(x), model.TermCoefficients);

    private double[] Gradient(double x)
    {
        double[] ofCurve = new double[model.Curve.Coefficients.Length];
        model.Curve.FillGradient(column => ofCurve.AsSpan(column, 1), [x]);
        return [.. ofCurve, .. Terms(x)];
    }
}
