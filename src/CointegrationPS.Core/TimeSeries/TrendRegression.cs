using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.TimeSeries;

internal static class TrendRegression
{
    public static Trend Of(TermChoice terms) => terms.Trend ? Trend.Linear : Trend.Constant;

    /// <summary>A constant, then a centred time index, as far as the trend asks.</summary>
    public static IEnumerable<double[]> Columns(Trend trend, int rows) =>
        Enumerable
            .Range(0, (int)trend)
            .Select(power => Enumerable.Range(0, rows).Select(t => power == 0 ? 1 : t - ((rows - 1) / 2.0)).ToArray());

    public static double[] Residuals(double[] response, Trend trend, params double[][] others)
    {
        double[] residuals = [.. response];
        LeastSquares.Of([.. Columns(trend, response.Length), .. others], response.Length).Solve(residuals);
        return residuals;
    }
}
