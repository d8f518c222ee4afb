using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>A y that is stationary around one step looks I(1), and follows any x that steps at that time.</summary>
internal static class StepInY
{
    /// <summary>The step is the best of all, so a random walk passes this about one time in 25.</summary>
    private static readonly StationarityCheck AfterSearch = new(0.0014);

    /// <summary>The step as a column; null unless y returns around it and the fixed terms.</summary>
    public static double[]? Find(ModelFit withoutX, Work work)
    {
        DesignColumns design = new(withoutX);
        BreakScan scan = new(Array.ConvertAll(design.Fixed, column => design.All[column]), withoutX.Sample.X);
        double[] y = [.. withoutX.Sample.Y];
        scan.Clear(y);
        int row = 1 + Vectors.ArgMax(scan.Gains(y, BreakKind.Level)[1..]);
        scan.Include(row, BreakKind.Level);
        scan.Clear(y);
        return AfterSearch.Passes(y, Trend.Constant, withoutX.Sample.Positions, 1, work) is true
            ? [.. y.Select((_, t) => t < row ? 0.0 : 1)]
            : null;
    }
}
