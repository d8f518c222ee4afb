namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// How the bandwidth is cross-validated. As published, the gap is 1, the trim 0.1 and the search a coarse grid.
/// </summary>
internal sealed record LcvSettings(
    int Gap = 0,
    double Trim = 0,
    Smoother Smoother = Smoother.LocalConstant,
    bool AsPublished = false
)
{
    public static LcvSettings Published { get; } = new(1, 0.1, AsPublished: true);
}
