namespace CointegrationPS.Regression.Smoothing;

public enum BandwidthRule
{
    /// <summary>Leave-one-out cross-validation.</summary>
    Lcv,

    /// <summary>sd(x) N^-a.</summary>
    Spread,

    /// <summary>N^-a, which depends on the units of x.</summary>
    Power,
}
