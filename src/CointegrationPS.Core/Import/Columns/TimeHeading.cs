using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>The headings of several series' times, without the tags that tell them apart.</summary>
internal static class TimeHeading
{
    /// <summary>The usual name behind Date_x, Date.1 or a stacked 'Brent Date'; null if there is none.</summary>
    public static string? UsualName(string name, IEnumerable<string>? aliases = null)
    {
        string key = Unnumbered(name);
        string[] variants = [key, key[..Math.Max(0, key.Length - 1)], .. aliases?.Select(ColumnNames.Key) ?? []];
        return Array.Find(variants, ColumnNames.IsTimeLike);
    }

    public static string? UsualName(Table table, int column) => UsualName(table.Names[column], table.AliasesOf(column));

    /// <summary>Whether two columns are headed alike, or each after its values, as 'Brent date' is.</summary>
    public static bool AreAlike(Table table, int first, int second)
    {
        string Stem(int column) => UsualName(table, column) ?? Unnumbered(table.Names[column]);
        bool IsNamedAfterValues(int column) =>
            column + 1 < table.Names.Length
            && ColumnNames.Key(table.Names[column + 1]) is [_, ..] values
            && ColumnNames.Key(table.Names[column]) is string key
            && (
                (key.StartsWith(values, StringComparison.Ordinal) && ColumnNames.IsTimeLike(key[values.Length..]))
                || (key.EndsWith(values, StringComparison.Ordinal) && ColumnNames.IsTimeLike(key[..^values.Length]))
            );

        // Column1 and Column3 stand in for a header, and say nothing.
        return (Stem(first) == Stem(second) && Stem(first) != "column")
            || (IsNamedAfterValues(first) && IsNamedAfterValues(second));
    }

    /// <summary>Numbers are times only under a fitting name, and Years or Year2 may be a count or a square.</summary>
    public static bool HoldsTimes(Table table, int column)
    {
        bool Fits(object? cell, string name) =>
            ColumnNames.IsYear(name)
                ? Cell.IsYear(Cell.TextOf(cell).Split('.', ',')[0])
                : Cell.TextOf(cell).TakeWhile(char.IsAsciiDigit).Count() >= 4;
        return table.KindOf(column) == CellKind.Time
            || (
                table.KindOf(column) == CellKind.Number
                && UsualName(table, column) is string usual
                && table.Survey(column).Take(5).All(cell => Fits(cell, usual))
            );
    }

    private static string Unnumbered(string name) => ColumnNames.Key(name).TrimEnd("0123456789".ToCharArray());
}
