namespace CointegrationPS.Numerics;

/// <summary>Keeps the uses of one seed apart. The numbers enter the streams, so they must never change.</summary>
internal enum StreamPurpose
{
    Series = 1,
    BootstrapDraw = 2,
    BiasCorrection = 3,
    ReplicationSeed = 4,
    Controls = 5,
    StartValues = 6,
    Forecast = 7,
    Pilot = 8,
}
