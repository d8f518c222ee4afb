namespace CointegrationPS.Import.Series;

/// <summary>The series that were found, and the groups that a join left out because only one side has them.</summary>
internal sealed record FoundSeries(SeriesSource[] Sources, params string[] Unmatched);
