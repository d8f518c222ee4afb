namespace CointegrationPS.Specification;

/// <summary>Where a kernel statistic's p-value comes from.</summary>
public enum TestMethod
{
    Subsampling,
    Bootstrap,

    /// <summary>The standard normal limit, which holds only for an exogenous x with short memory. SNU only.</summary>
    Normal,
}
