using CointegrationPS.Bootstrap;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Specification.Statistics;

/// <summary>What any test in the catalogue may need to know. Each takes what concerns it.</summary>
internal sealed record TestSettings
{
    public MemorySetting Memory { get; init; } = new();

    public BiasBlocks? Bias { get; init; } = new();

    public double[]? WeightRange { get; init; }

    public int[] Lags { get; init; } = [];

    public int ArOrder { get; init; } = 1;

    public bool AsPublished { get; init; }

    public int Draws { get; init; } = Resampling.DefaultDraws;
}
