using CointegrationPS.Numerics;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.TimeSeries;

public class CosinesTests
{
    /// <summary>The expected weights are those of the convolution, written out.</summary>
    [Theory]
    [InlineData(17)]
    [InlineData(3000)]
    public void AFilteredSeriesNeedNotBeMade(int length)
    {
        var (series, impulse) = (Noise(Stream(1), length), Noise(Stream(2), length));
        double Convolved(int t) => Enumerable.Range(0, t + 1).Sum(lag => impulse[lag] * series[t - lag]);
        var cosines = new Cosines(length, 12, One);
        Close(
            cosines.Of(Enumerable.Range(0, length).Select(Convolved).ToArray()),
            cosines.OfFiltered(series, impulse),
            1e-9
        );
    }
}
