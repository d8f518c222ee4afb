namespace CointegrationPS.Data;

internal enum TimeUnit
{
    /// <summary>No time column: the key is the position, from 1.</summary>
    Row,

    /// <summary>A year, or any other number that orders the rows.</summary>
    Number,
    Quarter,
    Month,
    Date,
}
