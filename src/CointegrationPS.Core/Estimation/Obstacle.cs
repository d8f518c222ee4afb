namespace CointegrationPS.Estimation;

/// <summary>Why residuals that return would prove nothing in these data.</summary>
internal enum Obstacle
{
    None,
    FewValuesOfX,

    /// <summary>An outlier drowns the other points.</summary>
    Outlier,

    /// <summary>Strong seasons that were kept out of the model.</summary>
    Seasons,
    ExactX,
    StationaryX,

    /// <summary>The data cannot carry the test.</summary>
    Untested,

    /// <summary>The residuals return only thanks to an outlier.</summary>
    RestsOnOnePoint,

    /// <summary>The pair was picked from many, and did not stand out among them.</summary>
    Searched,
}
