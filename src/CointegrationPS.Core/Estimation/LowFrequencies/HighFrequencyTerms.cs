using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>
/// Seasons, impulses and dummies that switch often. They leave no trace in the slow movements, so their share of each
/// series is found from its steps, and taken out.
/// </summary>
internal sealed class HighFrequencyTerms
{
    private readonly double[][] _columns;
    private readonly LeastSquares _inSteps;

    public HighFrequencyTerms(ModelFit fit, DesignColumns design)
    {
        bool IsFast(int column) =>
            column >= fit.CurveParameterCount
            && (
                fit.Terms[column - fit.CurveParameterCount].Kind is TermKind.Season or TermKind.Impulse
                || (
                    fit.Terms[column - fit.CurveParameterCount].Kind == TermKind.Control
                    && SwitchesOften(design.All[column])
                )
            );
        Places = Array.FindAll(design.Fixed, IsFast);
        _columns = Array.ConvertAll(Places, column => design.All[column]);
        _inSteps = LeastSquares.Of([.. _columns.Select(CentredSteps)], fit.Sample.Length - 1);
    }

    /// <summary>Among the model's parameters.</summary>
    public int[] Places { get; }

    public (double[] Cleared, double[] Shares) Split(double[] series)
    {
        double[] rest = [.. series];
        _inSteps.Solve(CentredSteps(series));
        foreach ((double[] column, double share) in _columns.Zip(_inSteps.Coefficients))
        {
            Vectors.AddScaled(rest, -share, column);
        }

        return (rest, [.. _inSteps.Coefficients]);
    }

    /// <summary>The columns of F, where F F' is the covariance of the shares of AR(1) errors like these.</summary>
    public double[][] ErrorFactor(double[] errors, Work work)
    {
        if (Places.Length == 0)
        {
            return [];
        }

        double[] centred = Vectors.Centred(errors);
        double root = Math.Clamp(Autoregression.Fit(centred, 1, work)[0], -0.99, 1);
        double variance =
            Vectors.SumOfSquares(Autoregression.Filter(centred, [root]).AsSpan(1))
            / (errors.Length - 1 - Places.Length);
        double[][] inverse = _inSteps.InverseGramFactor();
        double[][] steps = Array.ConvertAll(_columns, CentredSteps);
        double[] WeightsOfInnovations(int term)
        {
            double[] ofSteps = new double[errors.Length];
            for (int other = 0; other < steps.Length; other++)
            {
                Vectors.AddScaled(ofSteps.AsSpan(1), inverse.Sum(column => column[term] * column[other]), steps[other]);
            }

            // Backwards in time: a level enters two steps, and an innovation every later level.
            double[] backwards = Autoregression.Filter([.. Enumerable.Reverse(ofSteps)], [1]);
            new Recursion(root).Run(backwards);
            return backwards;
        }

        int[] terms = [.. Enumerable.Range(0, Places.Length)];
        LeastSquares weights = LeastSquares.Of([.. terms.Select(WeightsOfInnovations)], errors.Length);
        return Estimate.Scale(
            terms.Select(row => Array.ConvertAll(terms, term => weights.Triangle(row, term))),
            variance
        );
    }

    private static double[] CentredSteps(double[] series) => Vectors.Centred(Vectors.Differences(series));

    private static bool SwitchesOften(double[] dummy) =>
        Vectors.SumOfSquares(CentredSteps(dummy)) > 0.5 * Vectors.SumOfSquares(Vectors.Centred(dummy));
}
