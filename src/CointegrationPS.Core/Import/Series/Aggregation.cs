namespace CointegrationPS.Import.Series;

/// <summary>How the values inside a period become one.</summary>
public enum Aggregation
{
    Mean,
    Last,
    Sum,
}
