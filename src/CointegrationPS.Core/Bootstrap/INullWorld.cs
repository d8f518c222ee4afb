using CointegrationPS.Foundation;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// A process, fitted to the data, in which a null hypothesis is true. Each has an <see cref="Algorithm"/>.
/// </summary>
internal interface INullWorld
{
    ISeriesSampler CreateSampler(Work work);
}
