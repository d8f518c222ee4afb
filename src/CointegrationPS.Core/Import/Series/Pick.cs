namespace CointegrationPS.Import.Series;

/// <summary>A column of values; with a label, only the rows that have it.</summary>
internal sealed record Pick(TableSeries Reader, int Column, string Name, string? Label = null);
