namespace CointegrationPS.Simulation;

/// <summary>
/// The distribution of the innovations. Each has unit variance (on average over the series, for Break).
/// </summary>
public enum Innovation
{
    Normal,

    /// <summary>Student's t with 4 degrees of freedom.</summary>
    StudentT,

    /// <summary>GARCH(1, 1) with coefficients 0.1 and 0.85.</summary>
    Garch,

    /// <summary>The standard deviation triples halfway through.</summary>
    Break,
}
