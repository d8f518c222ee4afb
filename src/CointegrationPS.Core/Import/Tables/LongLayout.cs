using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Finds the header and the data among titles and notes, by what each column mostly holds.</summary>
internal sealed class LongLayout
{
    public const int SurveyedRows = 400;
    private static readonly string[] SummaryLabels =
    [
        "total",
        "sum",
        "mean",
        "average",
        "count",
        "source",
        "note",
        "notes",
    ];
    private readonly List<GridRow> _rows;
    private readonly CellKind[] _kinds;
    private readonly int[] _valueColumns;
    private readonly bool _ledByTime;

    private LongLayout(List<GridRow> rows)
    {
        _rows = rows;
        GridRow[] valued = [.. rows.Take(SurveyedRows).Where(row => row.Cells.Any(cell => IsValue(Cell.KindOf(cell))))];
        Width =
            valued.Length == 0
                ? 0
                : valued.CountBy(row => row.Cells.Length).MaxBy(count => (count.Value, count.Key)).Key;
        _kinds = [.. Enumerable.Range(0, Width).Select(column => Cell.UsualKind(valued.Select(row => row[column])))];
        _valueColumns = [.. Enumerable.Range(0, Width).Where(column => IsValue(_kinds[column]))];
        _ledByTime =
            _valueColumns is [int first, _, ..]
            && (
                _kinds[first] == CellKind.Time
                || 2 * valued.Count(row => Cell.IsYear(row[first]) || TimeColumn.Compact(row[first]) is not null)
                    > valued.Length
            );
    }

    /// <summary>The number of cells in a usual row of data.</summary>
    public int Width { get; }

    /// <summary>Null if the data have no header.</summary>
    public string[]? Header { get; private set; }

    public int ValueCount => _valueColumns.Length;

    public int First { get; private set; }

    public int Last { get; private set; }

    /// <summary>The rows hold no blank ones. <paramref name="wanted"/> are column names that the user gave.</summary>
    public static LongLayout? Find(List<GridRow> rows, IReadOnlyList<string> wanted)
    {
        LongLayout layout = new(rows);
        return layout._valueColumns.Length > 0 && layout.Locate(wanted) ? layout : null;
    }

    /// <summary>Whether a short row may lack this column: only text is ever left off the end on purpose.</summary>
    public bool IsOptional(int column) => column >= Width || !IsValue(_kinds[column]);

    /// <summary>Leans towards data: a mistyped first or last row must give an error, not pass for a note.</summary>
    public bool IsData(GridRow row)
    {
        string label = Cell.TextOf(row[0]);
        if (SummaryLabels.Contains(ColumnNames.Key(label)) || label.StartsWith('#') && !Cell.IsMissing(label))
        {
            return false;
        }

        int values = _valueColumns.Count(column => IsValue(Cell.KindOf(row[column])));
        bool startsWithDigit = Cell.TextOf(row[_valueColumns[0]]) is [>= '0' and <= '9', ..];
        return row.Width == 1 && Width > 1 ? _valueColumns[0] == 0 && Cell.KindOf(row[0]) == _kinds[0]
            : _ledByTime
                ? startsWithDigit
                    || Cell.KindOf(row[_valueColumns[0]]) == CellKind.Time
                    || 2 * values > _valueColumns.Length
            : values > 0
                || (
                    row.Cells.Length >= Width
                    && _valueColumns.All(column => Cell.IsMissing(row[column]))
                    && _valueColumns.Any(column => !Cell.IsBlank(row[column]))
                );
    }

    private static bool IsValue(CellKind kind) => kind is CellKind.Number or CellKind.Time;

    private bool Locate(IReadOnlyList<string> wanted)
    {
        bool[] isData = [.. _rows.Take(SurveyedRows).Select(IsData)];
        int steady = Enumerable
            .Range(0, isData.Length)
            .FirstOrDefault(i => isData.Skip(i).Take(3).All(data => data), Array.IndexOf(isData, true));
        if (steady < 0)
        {
            return false;
        }

        (int index, Header) = Enumerable
            .Range(0, steady)
            .Where(i => !isData[i] || _rows[i].Cells.Any(cell => Cell.TextOf(cell) == "#"))
            .Select(i => (Index: i, Names: AsHeader(_rows[i], steady)))
            .Where(candidate => candidate.Names is not null)
            .OrderByDescending(candidate => (Score(candidate.Names!, wanted), candidate.Index))
            .FirstOrDefault((-1, null));
        First = Array.IndexOf(isData, true, index + 1);
        Last = _rows.FindLastIndex(IsData);
        return true;
    }

    private string[]? AsHeader(GridRow row, int firstData)
    {
        string[] names = [.. row.Cells.Select(Cell.TextOf)];
        if (names is [['#', ..] and not "#", ..] || (names is ["#", ..] && names.Length > Width))
        {
            names = names[0] == "#" ? names[1..] : [names[0][1..].Trim(), .. names[1..]];
        }

        // R's write.table gives its row names no header.
        GridRow[] start = [.. _rows.Skip(firstData).Take(5)];
        bool numbered = start.Index().All(entry => Cell.TextOf(entry.Item[0]) == $"{entry.Index + 1}");
        bool couldBeDecimalCommas = start.All(data => Cell.TextOf(data[1]).All(char.IsAsciiDigit)) && Width == 2;
        if (
            names.Length == Width - 1
            && start.Any(data => data.Width == Width)
            && ((numbered && !couldBeDecimalCommas) || _kinds[0] != CellKind.Number)
        )
        {
            names = ["", .. names];
        }

        int named = _valueColumns.Count(column => column < names.Length && names[column].Length > 0);
        return
            _valueColumns[^1] < names.Length
            && 2 * named >= _valueColumns.Length
            && (names.Count(name => name.Length > 0) > 1 || Width <= 2)
            ? names
            : null;
    }

    /// <summary>
    /// The header names the most columns; among equals it is the one with a known name, and not a row of units in
    /// brackets.
    /// </summary>
    private int Score(string[] names, IReadOnlyList<string> wanted) =>
        (4 * names.Take(Width).Where((name, column) => column == 0 || name.Length > 0).Count())
        + (names.Intersect(wanted, StringComparer.OrdinalIgnoreCase).Any() ? 4 * Width : 0)
        + (names.Any(name => ColumnNames.IsTimeLike(name) || ColumnNames.Key(name) is "x" or "y") ? 3 : 0)
        - (names.Any(name => name is ['(' or '[', ..]) ? 1 : 0);
}
