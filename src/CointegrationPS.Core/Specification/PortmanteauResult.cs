using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>The portmanteau test at one lag.</summary>
[Stored]
public sealed record PortmanteauResult : SpecificationResult
{
    internal PortmanteauResult(ModelFit fit)
        : base(fit) { }

    public int Lag { get; internal init; }

    public int ArOrder { get; internal init; }

    public int DegreesOfFreedom => Lag - ArOrder;

    public bool AsPublished { get; internal init; }

    /// <summary>The paper's p-value, also beside the bootstrap's.</summary>
    public double ChiSquarePValue => Portmanteau.ChiSquarePValue(Statistic, DegreesOfFreedom);

    /// <summary>The draws behind the p-value, which excludes the undefined ones.</summary>
    public int? Draws { get; internal init; }

    public long? Seed { get; internal init; }
}
