namespace CointegrationPS.Regression.Terms;

/// <summary>What changes at a break.</summary>
public enum BreakKind
{
    Level,

    /// <summary>The slope in x, and with it the level, so that the fit does not depend on the origin of x.</summary>
    Slope,
}
