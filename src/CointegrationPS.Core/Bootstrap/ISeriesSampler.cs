using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Bootstrap;

/// <summary>Draws series from a null world and refits the model to them, without allocating. For one thread.</summary>
internal interface ISeriesSampler
{
    /// <summary>The last draw.</summary>
    FittedSeries Series { get; }

    /// <summary>False if no series could be drawn and fitted.</summary>
    bool TryDraw(RandomStream random);
}
