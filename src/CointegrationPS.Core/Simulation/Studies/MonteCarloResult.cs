using CointegrationPS.Foundation;

namespace CointegrationPS.Simulation.Studies;

/// <summary>How often one test rejected in one design.</summary>
[Stored]
public sealed class MonteCarloResult : MonteCarloRow
{
    internal MonteCarloResult(Study study, SeriesDesign design, string model, StudyCell cell)
        : base(study, design, model, cell) { }

    public double Alpha { get; internal init; }

    public int Replications { get; internal init; }

    /// <summary>Replications in which the test had no value. The rate is over the others.</summary>
    public int Undefined { get; internal init; }

    public int Rejections { get; internal init; }

    public double? RejectionRate => Replications > Undefined ? Rejections / (double)(Replications - Undefined) : null;

    public double? StandardError =>
        RejectionRate is double rate ? Math.Sqrt(rate * (1 - rate) / (Replications - Undefined)) : null;
}
