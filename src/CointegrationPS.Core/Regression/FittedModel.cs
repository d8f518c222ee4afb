using CointegrationPS.Data;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>A model with all its coefficients, by whichever estimator.</summary>
internal sealed record FittedModel(IFittedCurve Curve, LinearTerm[] Terms, double[] TermCoefficients)
{
    /// <summary>Those of the curve, then those of the terms.</summary>
    public double[] Coefficients => [.. Curve.Coefficients, .. TermCoefficients];

    /// <summary>The coefficients with those of the curve in its own coordinates.</summary>
    public double[] Coordinates => [.. Curve.Store().Coordinates, .. TermCoefficients];

    /// <summary>For each coefficient, the combination of the coordinates that gives it.</summary>
    public double[][] CoefficientWeights()
    {
        int ofCurve = Curve.Coefficients.Length;
        int[] all = [.. Enumerable.Range(0, ofCurve + Terms.Length)];
        double[] Unit(int index) => Array.ConvertAll(all, other => other == index ? 1.0 : 0);
        double[][] moves =
        [
            .. all[..ofCurve].Select(coordinate => Curve.ToUserUnits(Unit(coordinate).AsSpan(0, ofCurve))),
        ];
        return Array.ConvertAll(all, j =>
            j < ofCurve ? [.. moves.Select(move => move[j]), .. new double[Terms.Length]] : Unit(j)
        );
    }

    public double TermsAt(Regressors source, int row)
    {
        double sum = 0;
        for (int j = 0; j < Terms.Length; j++)
        {
            sum += TermCoefficients[j] * Terms[j].ValueAt(source, row);
        }

        return sum;
    }

    public double ValueAt(Regressors source, int row) => Curve.ValueAt(source.X[row]) + TermsAt(source, row);

    public double[] ResidualsOf(Sample sample)
    {
        double[] residuals = new double[sample.Length];
        for (int row = 0; row < residuals.Length; row++)
        {
            residuals[row] = sample.Y[row] - ValueAt(sample.Regressors, row);
        }

        return residuals;
    }

    /// <summary>y less the terms: what the curve is meant to explain.</summary>
    public Sample NetOfTerms(Sample sample) =>
        Terms.Length == 0
            ? sample
            : sample.WithResponse(
                [.. sample.Y.Select((y, row) => y - TermsAt(sample.Regressors, row))],
                $"{sample.Labels.YName}, net of other terms"
            );

    /// <summary>The controls by name, and the other terms by kind.</summary>
    public string TermsInWords() =>
        ShowList(
            Terms
                .Where(term => term.Kind != TermKind.SlopeBreak)
                .Select(term =>
                    term.Kind switch
                    {
                        TermKind.Trend => "a trend",
                        TermKind.Season => "seasons",
                        TermKind.LevelBreak => "known breaks",
                        TermKind.Impulse => "impulses",
                        _ => term.Name,
                    }
                )
                .Distinct()
        );

    /// <summary>Seasons and impulses can be many, so they are only named.</summary>
    public string Equation(Sample sample)
    {
        IEnumerable<string> terms = Terms.Zip(TermCoefficients, (term, coefficient) => term.Kind switch
            {
                TermKind.Season => " + seasons",
                TermKind.Impulse => " + impulses",
                _ => $" {(coefficient < 0 ? '-' : '+')} {Show(Math.Abs(coefficient), 6)}*"
                    + (
                        term.Kind == TermKind.Control
                            ? Control.AsFactor(term.Name)
                            : TermBuilder.LabelOf(term.Name, sample)
                    ),
            });
        return $"{sample.Labels.YName} = {Curve.Describe(sample.Labels.XName)}{string.Concat(terms.Distinct())}";
    }
}
