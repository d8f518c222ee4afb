namespace CointegrationPS.Import.Series;

/// <summary>From the finest to the coarsest.</summary>
public enum SeriesFrequency
{
    Day,
    Week,
    Month,
    Quarter,
    Year,
}
