using CointegrationPS.Data;

namespace CointegrationPS.Simulation;

/// <summary>A simulated point, with the random terms behind it.</summary>
public sealed class SimulatedObservation : Observation
{
    internal SimulatedObservation(Sample sample, int index, double shock, double error, long seed)
        : base(sample, index) => (Shock, Error, Seed) = (shock, error, seed);

    /// <summary>The step of X, without the drift.</summary>
    public double Shock { get; }

    /// <summary>The error u, before it is multiplied by Sigma.</summary>
    public double Error { get; }

    public long Seed { get; }
}
