namespace CointegrationPS.Data;

/// <summary>Where each row of a series lies among the dates of its panel, which has so many.</summary>
internal sealed record SharedDates(int[] Places, int Count);
