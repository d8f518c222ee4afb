namespace CointegrationPS.Estimation;

/// <summary>What part x is shown to have, where residuals return.</summary>
internal enum Role
{
    Needed,

    /// <summary>It is needed, but a trend might do as well.</summary>
    MayStandForTime,
    NotShown,
    ControlsMayCarryIt,
    YIsStationary,
    MereTrend,
}
