using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration;

/// <summary>
/// A test of whether there is a long-run relation at all. <see cref="CointegrationTest"/> lists them.
/// </summary>
internal interface ICointegrationTest
{
    /// <summary>The optional settings that it reads, by name. Any other has no effect.</summary>
    string[] Uses => [];

    bool AllowsStationaryX => false;

    CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work);
}
