namespace CointegrationPS.Breaks;

/// <summary>How a regime differs from the one before it.</summary>
public enum ChangeKind
{
    None,
    Level,

    /// <summary>The slope in x, and perhaps the level with it.</summary>
    Slope,

    /// <summary>Deviations stopped wandering.</summary>
    Began,

    /// <summary>Deviations started to wander.</summary>
    Ended,
}
