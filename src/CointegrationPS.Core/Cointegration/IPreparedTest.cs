using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// A test of one fit before its draws, which can be continued, and combined with those of other fits.
/// </summary>
internal interface IPreparedTest
{
    Scores Draw(DrawPlan plan, Work work);

    CointegrationResult Result(string name, Scores scores, CointegrationSettings settings);
}
