using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.TimeSeries;

internal static class TrendRegression
{
    public static Trend Of(TermChoice terms) => terms.Trend ? Trend.Linear : Trend.Constant;

    /// <summary>A constant, then the centred positions on the calendar, as far as the trend asks.</summary>
    public static IEnumerable<double[]> Columns(Trend trend, long[] positions)
    {
        double middle = (positions[0] + positions[^1]) / 2.0;
        return Enumerable
            .Range(0, (int)trend)
            .Select(power => Array.ConvertAll(positions, position => power == 0 ? 1 : position - middle));
    }

    public static double[] Residuals(double[] response, Trend trend, long[] positions, params double[][] others) =>
        LeastSquares.Residuals(response, [.. Columns(trend, positions), .. others]);
}
