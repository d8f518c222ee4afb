namespace CointegrationPS.TimeSeries;

/// <summary>What a series looks like. Cointegration is a matter of the first kind alone.</summary>
internal enum SeriesKind
{
    /// <summary>A unit root is not plainly rejected.</summary>
    Integrated,
    ExactRule,

    /// <summary>An additive outlier hides what it is.</summary>
    Outlier,
    TrendStationary,
    Stationary,
}
