using System.Globalization;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Series;

/// <summary>A column that is read as x, y or a control.</summary>
internal sealed class ValueColumn(Table table, int column, string name, CultureInfo? culture)
{
    private readonly NumberColumn _cells = new(table, column, culture, table.DeclaredOf(column).Labelled?.Numbers);

    public string Name => name;

    /// <summary>One group's values. What the user should know of them is added to the notes.</summary>
    public double[] Read(int[] rows, List<string?> notes)
    {
        double[] values = Array.ConvertAll(rows, row => _cells[row]);
        notes.Add(Sentinels.Remove(values, table, column, rows));
        notes.Add(_cells.NoteOnFlags(rows));
        notes.Add(table.DeclaredOf(column).Labelled?.Note(name, rows.Where((_, i) => !double.IsNaN(values[i]))));
        notes.Add(table.IsOnlyValues ? null : SignFlags.Note(values, name));
        return values;
    }
}
