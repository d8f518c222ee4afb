using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// Everything that determines a Monte Carlo study's results. Checkpoints store it under these property names.
/// </summary>
internal sealed record Study(SeriesDesign[] Designs, int Replications, long Seed)
{
    public SpecificationTest[] Tests { get; init; } = [SpecificationTest.Snu];

    public TestMethod[] Methods { get; init; } = [TestMethod.Subsampling];

    public ResidualKind[] Residuals { get; init; } = [ResidualKind.Parametric];

    public FitScope[] FitScopes { get; init; } = [FitScope.Block];

    /// <summary>Empty for the tests' default block size.</summary>
    public double[] BlockFactors { get; init; } = [];

    /// <summary>Empty for the portmanteau test's default lag.</summary>
    public int[] Lags { get; init; } = [];

    public double[] Alphas { get; init; } = [0.05];

    public BandwidthChoice Bandwidth { get; init; } = new();

    public BiasBlocks? Bias { get; init; } = new();

    public double[]? WeightRange { get; init; }

    public int? BlockCount { get; init; }

    public bool Thinned { get; init; }

    public int ArOrder { get; init; } = 1;

    public int Draws { get; init; } = 199;

    public bool AsPublished { get; init; }

    public bool PerReplication { get; init; }

    public IFormTest[] TestsFor(SeriesDesign design)
    {
        TestSettings settings = new()
        {
            Memory = design.Memory,
            Bias = Bias,
            WeightRange = WeightRange,
            Lags = Lags,
            ArOrder = ArOrder,
            AsPublished = AsPublished,
            Draws = Draws,
        };
        return Array.ConvertAll(Tests, test => Catalogue.Create(test, settings));
    }
}
