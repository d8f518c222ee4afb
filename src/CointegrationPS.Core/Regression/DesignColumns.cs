using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>
/// A model's columns, parted into those that move with the random regressors and those that the dates fix.
/// </summary>
internal sealed class DesignColumns
{
    public DesignColumns(ModelFit fit)
    {
        int n = fit.Sample.Length;
        All = [.. Enumerable.Range(0, fit.ParameterCount).Select(_ => new double[n])];
        fit.FillDesign(column => All[column], fit.Sample.Regressors, 0, n);
        bool IsRandom(int column) =>
            column < fit.CurveParameterCount
                ? All[column].AsSpan().ContainsAnyExcept(All[column][0])
                : fit.Terms[column - fit.CurveParameterCount] switch
                {
                    { Kind: TermKind.Control } term => !fit.Sample.Controls[term.Control].IsDeterministic,
                    LinearTerm term => term.Kind == TermKind.SlopeBreak,
                };
        Random = [.. Enumerable.Range(0, All.Length).Where(IsRandom)];
        Fixed = [.. Enumerable.Range(0, All.Length).Except(Random)];
    }

    /// <summary>The derivative of the model in each parameter, at the observed regressors.</summary>
    public double[][] All { get; }

    /// <summary>The places of the curve's columns but a constant, of random controls and of breaks in slope.</summary>
    public int[] Random { get; }

    public int[] Fixed { get; }

    /// <summary>
    /// A constant and the steps of the fixed columns: what the dates alone explain of a series' steps.
    /// </summary>
    public double[][] FixedSteps =>
        field ??= [
            [.. Enumerable.Repeat(1.0, All[0].Length - 1)],
            .. Fixed
                .Select(column => Vectors.Differences(All[column]))
                .Where(steps => steps.AsSpan().ContainsAnyExcept(steps[0])),
        ];

    /// <summary>The regression on those. It keeps its last coefficients, so it is for one thread.</summary>
    public LeastSquares ByDates => field ??= LeastSquares.Of([.. FixedSteps], All[0].Length - 1);

    public double[] StepsBeyondDates(double[] levels) => ByDates.Residuals(Vectors.Differences(levels));
}
