using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>A column of numbers. The decimal mark is decided once, for all of it.</summary>
internal sealed class NumberColumn
{
    private readonly Table _table;
    private readonly int _column;
    private readonly IReadOnlyList<object?> _cells;
    private readonly DecimalMark _mark;
    private readonly char _unitSign;

    /// <summary>Cells that are given are read in place of those that the table shows.</summary>
    public NumberColumn(Table table, int column, CultureInfo? culture, IReadOnlyList<object?>? cells = null)
    {
        (_table, _column, _cells) = (table, column, cells ?? table[column]);
        _mark =
            culture is null ? Decide()
            : culture.NumberFormat.NumberDecimalSeparator == "," ? DecimalMark.Comma
            : DecimalMark.Point;
        _unitSign = table
            .Survey(column)
            .Where(cell => !Cell.IsMissing(cell))
            .CountBy(cell => NumberText.UnitSign(cell as string))
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault(' ');
    }

    /// <summary>NaN if the value is missing.</summary>
    public double this[int row] => Checked(_cells[row] as double? ?? Parse(Cell.TextOf(_cells[row]), row), row);

    public int DecimalsOf(string text) =>
        text.IndexOf((char)_mark) is int at and >= 0 ? text.Skip(at + 1).TakeWhile(char.IsAsciiDigit).Count() : 0;

    public string? NoteOnFlags(int[] rows) =>
        Array.FindAll(rows, row => _cells[row] is string text && NumberText.WithoutMark(text).Length < text.Length)
            is [int first, ..] flagged
            ? $"{Quote(_table.Names[_column])} has a flag on {ShowCount(flagged.Length, "value")}, such as "
                + $"{Quote(Cell.TextOf(_cells[first]))}. They were read without it, and may be provisional."
            : null;

    private double Checked(double value, int row) =>
        double.IsInfinity(value) ? throw Failure(ErrorId.NonFiniteValue, row, "values must be finite")
        : Math.Abs(value) > Sample.LargestMagnitude
            ? throw Failure(
                ErrorId.ValueOutOfRange,
                row,
                $"values must be at most {Show(Sample.LargestMagnitude)} in size"
            )
        : value;

    private double Parse(string text, int row) =>
        Cell.IsMissing(text) ? double.NaN
        : NumberText.TryParse(text, _mark, out double value) && NumberText.UnitSign(text) == _unitSign ? value
        : ColumnNames.Key(text) is "inf" or "infinity" || text.Contains('∞') ? double.PositiveInfinity
        : throw Failure(
            ErrorId.InvalidNumber,
            row,
            $"it is not a number like the others (decimal mark '{(char)_mark}') or a mark for a missing value"
        );

    private CointegrationException Failure(ErrorId id, int row, string why) =>
        new(id, $"{Quote(_table.Names[_column])} is {Quote(Cell.TextOf(_cells[row]))} in {_table.Place(row)}; {why}.");

    /// <summary>
    /// If every value is like 1,234, the other columns may tell. Failing that only 1.234 has a safe reading, and not
    /// beside semicolons or dotted dates, which go with decimal commas, or values such as 875.
    /// </summary>
    private DecimalMark Decide()
    {
        (DecimalMark? proved, string? ambiguous) = NumberText.Survey(_table.Survey(_column));
        (proved, ambiguous) = proved is null ? NumberText.Survey(_cells) : (proved, null);
        if (proved is not null || ambiguous is null)
        {
            return proved ?? DecimalMark.Point;
        }

        bool Fits(DecimalMark mark) =>
            !ambiguous.Contains((char)mark) || !NumberText.MayHaveThousands(_table.Survey(_column));
        bool IsDotted(int column) => _table.Survey(column).Take(1).Any(cell => Cell.TimeOf(cell)?.IsDotted == true);
        bool isSafe =
            !ambiguous.Contains(',')
            && _table.Origin.Delimiter != ';'
            && (_table.Origin.Delimiter == ',' || !_table.ColumnsOf(CellKind.Time).Any(IsDotted));
        return _table.ProvedMarks is [DecimalMark only] && Fits(only) ? only
            : _table.ProvedMarks is [] && isSafe && !_table.MayHaveThousands ? DecimalMark.Point
            : throw new CointegrationException(
                ErrorId.AmbiguousNumber,
                $"{Quote(_table.Names[_column])} in {_table.Source} has values such as {Quote(ambiguous)}, "
                    + "where the mark could be decimal or for thousands. "
                    + "Give -Culture, such as en-US for a decimal point or de-DE for a decimal comma."
            );
    }
}
