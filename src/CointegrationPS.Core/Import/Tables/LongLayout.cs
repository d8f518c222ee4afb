using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Finds the header and the data among titles and notes, by what each column mostly holds.</summary>
internal sealed class LongLayout
{
    public const int SurveyedRows = 400;
    private readonly List<GridRow> _rows;
    private readonly CellKind[] _kinds;
    private readonly int[] _valueColumns;
    private readonly bool _ledByTime;

    private LongLayout(List<GridRow> rows)
    {
        _rows = rows;
        GridRow[] valued = [.. rows.Take(SurveyedRows).Where(row => row.HasValues && !row.IsComment)];
        Width = valued.CountBy(row => row.Cells.Length).DefaultIfEmpty().MaxBy(count => (count.Value, count.Key)).Key;
        _kinds = [.. Enumerable.Range(0, Width).Select(column => Cell.UsualKind(valued.Select(row => row[column])))];
        _valueColumns = ValueColumnsOf(_kinds);
        bool MayBeTimes(int column) => 2 * valued.Count(row => NumericTime.MayBe(row[column])) > valued.Length;
        _ledByTime = _valueColumns is [int first, _, ..] && (_kinds[first] == CellKind.Time || MayBeTimes(first));
    }

    /// <summary>The number of cells in a usual row of data.</summary>
    public int Width { get; }

    /// <summary>Null if the data have no header.</summary>
    public Heading? Heading { get; private set; }

    public int ValueCount => _valueColumns.Length;

    public int First { get; private set; }

    public int Last { get; private set; }

    /// <summary>The rows hold no blank ones.</summary>
    public static LongLayout? Find(List<GridRow> rows, TableRequest request)
    {
        LongLayout layout = new(rows);
        return layout._valueColumns.Length > 0 && layout.Locate(request) ? layout : null;
    }

    public static int[] ValueColumnsOf(CellKind[] kinds) =>
        [.. Enumerable.Range(0, kinds.Length).Where(column => IsValue(kinds[column]))];

    /// <summary>Whether a short row may lack this column: only text is ever left off the end on purpose.</summary>
    public bool IsOptional(int column) => column >= Width || !IsValue(_kinds[column]);

    /// <summary>Leans towards data: a mistyped first or last row must give an error, not pass for a note.</summary>
    public bool IsData(GridRow row)
    {
        if (ColumnNames.IsSummary(Cell.TextOf(row[0])) || row.IsComment)
        {
            return false;
        }

        int values = _valueColumns.Count(column => IsValue(Cell.KindOf(row[column])));
        object? lead = row[_valueColumns[0]];
        bool hasTime = Cell.TextOf(lead) is [>= '0' and <= '9', ..] || Cell.KindOf(lead) == CellKind.Time;
        return row.Width == 1 && Width > 1 ? _valueColumns[0] == 0 && Cell.KindOf(row[0]) == _kinds[0]
            : _ledByTime ? hasTime || 2 * values > _valueColumns.Length || GoesOnBeside(row)
            : values > 0 || IsMarkedMissing(row);
    }

    private static bool IsValue(CellKind kind) => kind is CellKind.Number or CellKind.Time;

    private bool IsMarkedMissing(GridRow row) =>
        row.Cells.Length >= Width
        && _valueColumns.All(column => Cell.IsMissing(row[column]))
        && _valueColumns.Any(column => !Cell.IsBlank(row[column]));

    /// <summary>Where the first series has ended, one beside it may go on with times of its own.</summary>
    private bool GoesOnBeside(GridRow row)
    {
        bool HoldsTimes(int column) =>
            _kinds[column] == CellKind.Time
            || TimeHeading.UsualName(Heading?.Names.ElementAtOrDefault(column) ?? "") is not null;
        bool Starts(int column) =>
            HoldsTimes(column) && IsValue(Cell.KindOf(row[column])) && Cell.KindOf(row[column + 1]) == CellKind.Number;
        return Cell.IsMissing(row[_valueColumns[0]]) && _valueColumns.Skip(2).Any(Starts);
    }

    /// <summary>
    /// A row such as 'Release date' or 'Transform:', which has values but a word in place of its time.
    /// </summary>
    private bool IsDescription(GridRow row) =>
        _ledByTime
        && row[_valueColumns[0]] is string lead
        && Cell.KindOf(lead) == CellKind.Text
        && !lead.Any(char.IsAsciiDigit);

    /// <summary>
    /// The data are found first, as the first steady run of such rows, and then what stands above them.
    /// </summary>
    private bool Locate(TableRequest request)
    {
        RowChoice given = request.Rows;
        bool MayStart(GridRow row) =>
            row.Line >= given.Start && (given.First is not null || (IsData(row) && !IsDescription(row)));
        bool[] isData = [.. _rows.Take(SurveyedRows).Select(MayStart)];
        int steady = Enumerable
            .Range(0, isData.Length)
            .FirstOrDefault(i => isData.Skip(i).Take(3).All(data => data), Array.IndexOf(isData, true));
        if (steady < 0)
        {
            return false;
        }

        bool MayHead(GridRow row, int i) => given.Header is null ? !isData[i] : row.Line == given.Header;
        GridRow[] above = [.. _rows.Take(steady).Where(MayHead)];
        Heading = Heading.Find(above, [.. _rows.Skip(steady).Take(5)], _kinds, request);
        First = Array.IndexOf(isData, true, _rows.FindIndex(row => row.Line == Heading?.Line) + 1);
        Last = _rows.FindLastIndex(IsData);
        return Last >= First;
    }
}
