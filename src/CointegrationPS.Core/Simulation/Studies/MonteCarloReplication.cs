using CointegrationPS.Foundation;
using CointegrationPS.Specification;

namespace CointegrationPS.Simulation.Studies;

/// <summary>One test's outcome on one simulated series; null where it was undefined.</summary>
[Stored]
public sealed class MonteCarloReplication : MonteCarloRow
{
    internal MonteCarloReplication(Study study, SeriesDesign design, string model, StudyCell cell)
        : base(study, design, model, cell) { }

    public int Replication { get; internal init; }

    public long? BootstrapSeed =>
        Cell.Method == TestMethod.Bootstrap ? DesignRunner.BootstrapSeed(Seed, Replication) : null;

    public double? Statistic { get; internal init; }

    public double? PValue { get; internal init; }
}
