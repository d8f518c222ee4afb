namespace CointegrationPS.Import.Series;

/// <summary>What to do about a missing value inside a series. Those at its ends are always trimmed.</summary>
public enum MissingPolicy
{
    Error,
    Drop,
    Interpolate,
}
