using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>What is said of times that cannot be read.</summary>
internal static partial class UnknownTimes
{
    private const int LeastRows = 4;

    public static CointegrationException Refusal(Table table, int[] columns, int row)
    {
        string name = Quote(string.Join(", ", columns.Select(column => table.Names[column])));
        string text = string.Join(" ", columns.Select(column => Cell.TextOf(table[column][row])));
        return new CointegrationException(
            ErrorId.InvalidTime,
            Array.FindIndex(columns, column => Cell.IsBlank(table[column][row])) is int blank and >= 0
                ? $"{Quote(table.Names[columns[blank]])} is empty in {table.Place(row)}; every row needs its time."
                : $"{name} is {Quote(text)} in {table.Place(row)}, which is not a valid time like the others. "
                    + Advice(table, text)
        );
    }

    /// <summary>Rows without a time are taken in their order, which is wrong if a column's years fall.</summary>
    public static void RequireNotBackwards(Table table)
    {
        foreach (int column in table.TextColumns)
        {
            string[] texts = [.. table.Survey(column).Select(Cell.TextOf)];
            string[] years = [.. texts.Select(text => Year().Match(text).Value).TakeWhile(year => year.Length > 0)];

            // In a panel each group starts again from the newest year.
            bool Falls(string year, string next) => string.CompareOrdinal(next, year) <= 0 || next == years[0];
            // One fall of several years is more likely a new base year.
            int[] distinct = [.. years.Distinct().Select(year => int.Parse(year, CultureInfo.InvariantCulture))];
            if (
                years.Length >= Math.Max(LeastRows, texts.Length)
                && years[0] != years[^1]
                && (distinct.Length > 2 || distinct[0] - distinct[1] == 1)
                && years.Zip(years[1..], Falls).All(falls => falls)
            )
            {
                throw new CointegrationException(
                    ErrorId.InvalidTime,
                    $"{Quote(table.Names[column])} in {table.Source} seems to run newest first, from "
                        + $"{Quote(texts[0])} to {Quote(texts[^1])}, but these are not recognised as times. "
                        + Advice(table, texts[0])
                        + " If the rows are oldest first, pipe them in from Import-Csv."
                );
            }
        }
    }

    private static string Advice(Table table, string text) =>
        (
            table.Origin.Encoding is string page
            && !page.StartsWith("utf", StringComparison.Ordinal)
            && !Ascii.IsValid(text)
                ? $"The file was read as {page}; if that garbles its letters, set -Encoding. "
                : ""
        )
        + "Times look like 1990, 1990Q1, 1990-01, 1990-01-31 or 1990-01-31 16:00. "
        + "-TimeColumn picks the column, and with it -Culture reads other languages' months.";

    [GeneratedRegex("(?<![0-9])(1[89]|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();
}
