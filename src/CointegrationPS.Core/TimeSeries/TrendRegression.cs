using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

internal static class TrendRegression
{
    /// <summary>A constant, then a centred time index, as far as the trend asks.</summary>
    public static IEnumerable<double[]> Columns(Trend trend, int rows) =>
        Enumerable
            .Range(0, (int)trend)
            .Select(power => Enumerable.Range(0, rows).Select(t => power == 0 ? 1 : t - ((rows - 1) / 2.0)).ToArray());

    public static double[] Residuals(double[] response, Trend trend, params double[][] others)
    {
        double[][] columns = [.. Columns(trend, response.Length), .. others];
        LeastSquares solver = new(response.Length, columns.Length);
        for (int j = 0; j < columns.Length; j++)
        {
            columns[j].CopyTo(solver.Column(j));
        }

        double[] residuals = [.. response];
        solver.Factor();
        solver.Solve(residuals);
        return residuals;
    }
}
