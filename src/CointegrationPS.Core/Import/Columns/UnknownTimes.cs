using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>What is said of times that cannot be read.</summary>
internal static class UnknownTimes
{
    public static CointegrationException Refusal(TimeCells cells, int row)
    {
        (Table table, int[] columns) = (cells.Table, cells.Columns);
        string text = string.Join(" ", columns.Select(column => Cell.TextOf(table[column][row])));
        return new CointegrationException(
            ErrorId.InvalidTime,
            Array.FindIndex(columns, column => Cell.IsBlank(table[column][row])) is int blank and >= 0
                ? $"{Quote(table.Names[columns[blank]])} is empty in {table.Place(row)}; every row needs its time."
                : $"{cells.Name} is {Quote(text)} in {table.Place(row)}, which is not a valid time like the others. "
                    + Advice(table, text)
        );
    }

    public static string Advice(Table table, string text) =>
        (
            table.Origin.Encoding is string page && !page.Contains("utf") && !Ascii.IsValid(text)
                ? $"The file was read as {page}; if that garbles its letters, set -Encoding. "
                : ""
        )
        + "Times look like 1990, 1990Q1, 1990-01, 1990-01-31 or 1990-01-31 16:00. "
        + "-TimeColumn picks the column, and with it -Culture reads other languages' months.";
}
