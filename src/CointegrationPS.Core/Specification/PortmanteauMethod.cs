namespace CointegrationPS.Specification;

/// <summary>Where the portmanteau statistic's p-value comes from.</summary>
public enum PortmanteauMethod
{
    Bootstrap,

    /// <summary>The paper's limit, which holds only for errors that are AR(p) with a steady variance.</summary>
    ChiSquare,
}
