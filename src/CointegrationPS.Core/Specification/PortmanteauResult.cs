using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>The portmanteau test at one lag.</summary>
public sealed record PortmanteauResult : SpecificationResult
{
    internal PortmanteauResult(ModelFit fit)
        : base(fit) { }

    public int Lag { get; internal init; }

    public int ArOrder { get; internal init; }

    public int DegreesOfFreedom => Lag - ArOrder;

    public bool AsPublished { get; internal init; }
}
