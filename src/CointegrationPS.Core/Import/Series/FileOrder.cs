namespace CointegrationPS.Import.Series;

/// <summary>
/// What is said of rows that have no time, since a file that has its newest first would be read backwards.
/// </summary>
internal static class FileOrder
{
    private const string Start = "No time was recognised in ";

    public static string Note(string source) =>
        $"{Start}{source}, so its rows are taken in their order, oldest first. If it has times, name them with "
        + "-TimeColumn.";

    public static bool IsNote(string note) => note.StartsWith(Start, StringComparison.Ordinal);
}
