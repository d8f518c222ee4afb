namespace CointegrationPS.Data;

/// <summary>Where each row of a series lies among the dates of its panel, which has so many.</summary>
internal sealed record SharedDates(int[] Places, int Count)
{
    /// <summary>
    /// The steps from the panel's first date to that of the series, by which its seasons are counted.
    /// </summary>
    public long Start { get; init; }
}
