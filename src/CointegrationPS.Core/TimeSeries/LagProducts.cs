using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The inner products of a series' lags from 0 to <c>most</c>, on their common sample. Lagging both sides once more
/// only moves the ends of a sum, so the series is passed over once for each lag, not for each pair of lags.
/// </summary>
internal sealed class LagProducts(double[] series, int most)
{
    private readonly double[,] _products = Products(series, most);

    public double this[int lag, int otherLag] => _products[Math.Max(lag, otherLag), Math.Min(lag, otherLag)];

    /// <summary>The regressions of the series on columns that cover the common sample, and then on its lags.</summary>
    public NestedRegression Regress(ReadOnlyMemory<double>[] before)
    {
        ReadOnlyMemory<double>[] columns =
        [
            .. before,
            .. Autoregression.Lags(series, most, most),
            series.AsMemory(most),
        ];
        int? LagOf(int column) =>
            column == columns.Length - 1 ? 0
            : column >= before.Length ? column - before.Length + 1
            : null;
        double InnerProduct(int i, int j) =>
            (LagOf(i), LagOf(j)) is (int lag, int otherLag)
                ? this[lag, otherLag]
                : Vectors.Dot(columns[i].Span, columns[j].Span);
        return new NestedRegression(columns.Length - 1, InnerProduct);
    }

    private static double[,] Products(ReadOnlySpan<double> series, int most)
    {
        double[,] products = new double[most + 1, most + 1];
        for (int apart = 0; apart <= most; apart++)
        {
            double sum = products[apart, 0] = Vectors.Dot(series[most..], series[(most - apart)..]);
            for (int lag = 1; lag + apart <= most; lag++)
            {
                double entering = series[most - lag] * series[most - lag - apart];
                double leaving = series[^lag] * series[^(lag + apart)];
                products[lag + apart, lag] = sum += entering - leaving;
            }
        }

        return products;
    }
}
