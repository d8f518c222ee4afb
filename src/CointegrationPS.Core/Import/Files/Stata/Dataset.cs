using System.Text;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>A .dta whose sections have been found and checked. Its rows are decoded on demand.</summary>
internal sealed class Dataset
{
    private readonly bool _isBigEndian;
    private readonly ReadOnlyMemory<byte> _rows;

    /// <summary>Where in a row each variable starts, and last the row's length.</summary>
    private readonly long[] _starts;
    private readonly LongStrings _longStrings;
    private readonly Dictionary<string, Dictionary<int, string>> _valueLabels;

    public Dataset(byte[] bytes, string source, Encoding? encoding, Work work)
    {
        DtaCursor cursor = new(bytes, source) { HasTags = IsTagged(bytes) };
        DtaHeader header = DtaHeader.Read(cursor, source);
        _isBigEndian = cursor.IsBigEndian;
        Text = new(header.Format, encoding);
        Variables = DtaVariable.ReadAll(cursor, header, Text);
        _starts = StartsOf(Variables);
        SkipCharacteristics(cursor);

        cursor.Section = $"{header.Rows} observations";
        _rows = cursor.Within("data", () => cursor.Take(header.Rows, _starts[^1]));
        RowCount = Variables.Length == 0 ? 0 : (int)header.Rows;

        _longStrings = new(cursor, header.Format, Text, work);
        _valueLabels = ValueLabels.ReadAll(cursor, header.Format, Text, work);
        cursor.Tag("</stata_dta>");
    }

    public DtaText Text { get; }

    public DtaVariable[] Variables { get; }

    public int RowCount { get; }

    public static bool IsTagged(ReadOnlySpan<byte> bytes) => bytes.StartsWith("<stata_dta>"u8);

    /// <summary>Null if it is missing.</summary>
    public double? NumberAt(int row, int column) =>
        DtaNumber.Of(DtaCursor.Unsigned(Field(row, column), _isBigEndian), Variables[column].Storage);

    public string TextAt(int row, int column) =>
        Variables[column].Storage == Storage.StrL
            ? _longStrings.At(Field(row, column))
            : Text.Decode(Field(row, column));

    /// <summary>Null if it has none. Stata lets a variable name a set that was never defined.</summary>
    public Dictionary<int, string>? ValueLabelsOf(DtaVariable variable) =>
        variable.ValueLabelName.Length == 0 ? null : _valueLabels.GetValueOrDefault(variable.ValueLabelName);

    private static long[] StartsOf(DtaVariable[] variables)
    {
        long[] starts = new long[variables.Length + 1];
        for (int i = 0; i < variables.Length; i++)
        {
            starts[i + 1] = starts[i] + variables[i].Size;
        }

        return starts;
    }

    /// <summary>They hold notes, and the settings of Stata's commands.</summary>
    private static void SkipCharacteristics(DtaCursor cursor)
    {
        cursor.Section = "characteristics";
        cursor.Tag("<characteristics>");
        while (cursor.HasTags ? cursor.Skips("<ch>") : cursor.Number(1) != 0)
        {
            cursor.Take(cursor.Number(4));
            cursor.Tag("</ch>");
        }

        cursor.Tag("</characteristics>");

        // Without tags, the list ends with an entry whose type and length are both zero.
        if (!cursor.HasTags && cursor.Number(4) != 0)
        {
            throw cursor.Damaged("Its characteristics have no end");
        }
    }

    private ReadOnlySpan<byte> Field(int row, int column) =>
        _rows.Span.Slice((int)((row * _starts[^1]) + _starts[column]), Variables[column].Size);
}
