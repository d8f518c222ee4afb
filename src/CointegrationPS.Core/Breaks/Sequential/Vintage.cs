using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks.Sequential;

/// <summary>The relation as it was known at one time, and how all points, earlier and later, stand to it.</summary>
internal sealed class Vintage
{
    /// <summary>Deviations last, so a fit is only as certain as one to so many independent points.</summary>
    private const double IndependentPoints = 4;

    private readonly double[] _doubt;
    private readonly double _largestKnownDoubt;

    /// <summary>The terms cover all points, and the fit only some of them.</summary>
    public Vintage(ModelFit fit, Sample all, LinearTerm[] terms, double leastSpread)
    {
        Fit = fit;
        ModelFit overAll = new(all, fit.Model, fit.Fitted with { Terms = terms });
        Residuals = overAll.Residuals;
        OwnSpread = Math.Sqrt(Vectors.SumOfSquares(fit.Residuals) / (fit.Sample.Length - fit.ParameterCount));
        Spread = Math.Max(OwnSpread, leastSpread);
        double[][] known = SlowColumns(fit);
        double[][] directions = LeastSquares.Of([.. known], fit.Sample.Length).InverseGramFactor();
        _doubt = Doubt(SlowColumns(overAll), directions);
        _largestKnownDoubt = Vectors.Range(Doubt(known, directions)).Max;
    }

    public ModelFit Fit { get; }

    public double[] Residuals { get; }

    /// <summary>The standard deviation of the residuals of the points that were fitted.</summary>
    public double OwnSpread { get; }

    /// <summary>What a deviation is measured in.</summary>
    public double Spread { get; }

    /// <summary>
    /// Of a z-score's unit. A wild x must not excuse its own deviation, but a spline knows no form beyond its data.
    /// </summary>
    private double LargestAllowance => Fit.IsSpline ? 4 : 2;

    /// <summary>The standard deviation of a point's residual, with the fit's own error there.</summary>
    public double ErrorAt(int row) => Spread * Math.Sqrt(1 + _doubt[row]);

    /// <summary>In plain standard deviations, unless x is beyond the values that were fitted.</summary>
    public double ZScore(int row) =>
        Residuals[row]
        / (Spread * Math.Min(LargestAllowance, Math.Sqrt(1 + Math.Max(0, _doubt[row] - _largestKnownDoubt))));

    /// <summary>Seasons and impulses are measured well, however long deviations last.</summary>
    private static double[][] SlowColumns(ModelFit fit)
    {
        bool IsSlow(int column) =>
            column < fit.CurveParameterCount
            || fit.Terms[column - fit.CurveParameterCount].Kind is not (TermKind.Season or TermKind.Impulse);
        return [.. new DesignColumns(fit).All.Where((_, column) => IsSlow(column))];
    }

    /// <summary>The variance of the fit at each point, in that of a residual: its leverage, scaled up.</summary>
    private double[] Doubt(double[][] columns, double[][] directions)
    {
        double[] doubt = new double[columns[0].Length];
        double[] moved = new double[doubt.Length];
        foreach (double[] direction in directions)
        {
            Array.Clear(moved);
            for (int j = 0; j < columns.Length; j++)
            {
                Vectors.AddScaled(moved, direction[j], columns[j]);
            }

            Vectors.Multiply(moved, moved, moved);
            Vectors.AddScaled(doubt, Fit.Sample.Length / IndependentPoints, moved);
        }

        return doubt;
    }
}
