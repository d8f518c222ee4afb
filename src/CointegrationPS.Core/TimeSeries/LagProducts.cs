using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The inner products of a series' lags from 0 to <c>most</c>, on their common sample. Lagging both sides once more
/// only moves the ends of a sum, so the series is passed over once for each lag, not for each pair of lags.
/// </summary>
internal sealed class LagProducts(int most)
{
    private readonly double[,] _products = new double[most + 1, most + 1];

    public double this[int lag, int otherLag] => _products[Math.Max(lag, otherLag), Math.Min(lag, otherLag)];

    public void Load(ReadOnlySpan<double> series)
    {
        for (int apart = 0; apart <= most; apart++)
        {
            double sum = _products[apart, 0] = Vectors.Dot(series[most..], series[(most - apart)..]);
            for (int lag = 1; lag + apart <= most; lag++)
            {
                double entering = series[most - lag] * series[most - lag - apart];
                double leaving = series[^lag] * series[^(lag + apart)];
                _products[lag + apart, lag] = sum += entering - leaving;
            }
        }
    }
}
