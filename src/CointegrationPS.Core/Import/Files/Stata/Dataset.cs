using System.Globalization;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>A .dta whose sections have been found and checked. Its rows are decoded on demand.</summary>
internal sealed class Dataset
{
    private const int MapEntries = 14;

    private readonly DtaCursor _cursor;
    private readonly DtaFormat _format;
    private readonly ReadOnlyMemory<byte> _rows;
    private readonly int _rowSize;
    private readonly Dictionary<string, string> _settings = [];

    /// <summary>Each strL by the variable and row in which it first occurs. The empty one is not stored.</summary>
    private readonly Dictionary<(ulong Variable, ulong Row), string> _longStrings = new() { [(0, 0)] = "" };

    public Dataset(byte[] bytes, TableRequest request)
    {
        _cursor = new(bytes, request) { HasTags = IsTagged(bytes) };
        (_format, ulong variables, ulong rows) = ReadHeader(_cursor, request);
        Text = new(_format, request.Format.Encoding);
        Variables = DtaVariable.ReadAll(_cursor, variables, _format, Text);
        ReadCharacteristics();
        (Time, Panel) = (SetAs("_TStvar") ?? SetAs("tis"), SetAs("_TSpanel") ?? SetAs("iis"));

        _rowSize = Variables.LastOrDefault()?.InRow.End.Value ?? 0;
        _rows = _cursor.Within("data", () => _cursor.Take(rows, _rowSize));
        RowCount = _rowSize == 0 ? 0 : (int)rows;

        ReadLongStrings();
        LabelSets = ValueLabels.ReadAll(_cursor, _format, Text);
        _cursor.Tag("</stata_dta>");
    }

    public DtaText Text { get; }

    public DtaVariable[] Variables { get; }

    /// <summary>As tsset or xtset left it, or the older tis; null if none is set, or if it was dropped.</summary>
    public DtaVariable? Time { get; }

    public DtaVariable? Panel { get; }

    public int RowCount { get; }

    /// <summary>Stata lets a variable name a set that was never defined.</summary>
    public Dictionary<string, Dictionary<int, string>> LabelSets { get; }

    public static bool IsTagged(ReadOnlySpan<byte> bytes) => bytes.StartsWith("<stata_dta>"u8);

    /// <summary>NaN if it is missing.</summary>
    public double NumberAt(int row, DtaVariable variable) =>
        _format.NumberOf(_cursor.Unsigned(Field(row, variable)), variable.Storage);

    public string TextAt(int row, DtaVariable variable) =>
        variable.Storage == Storage.StrL ? LongStringAt(Field(row, variable)) : Text.Decode(Field(row, variable));

    /// <summary>Its counts are not yet checked. The cursor learns the byte order.</summary>
    private static (DtaFormat, ulong Variables, ulong Rows) ReadHeader(DtaCursor cursor, TableRequest request)
    {
        cursor.Tag("<stata_dta><header>");
        ReadOnlySpan<byte> release = cursor.Within("release", () => cursor.Take(cursor.HasTags ? 3u : 1u)).Span;
        int number = int.TryParse(release, CultureInfo.InvariantCulture, out int digits) ? digits : release[0];
        DtaFormat format = Array.Find(DtaFormat.All, known => known.Number == number)
            ?? throw request.Unreadable(
                $"is a Stata file of format {number}, and only 104 to 119 are read. Open it in Stata, drop "
                    + "any alias variables and use 'saveold, version(14)', or write it as CSV with 'export delimited'."
            );

        // Without tags, the order is followed by the type of file and a spare byte.
        cursor.IsBigEndian = cursor.Within("byteorder", () => cursor.Take(3)).Span switch
        {
            [1, ..] or [(byte)'M', ..] => true,
            [2, ..] or [(byte)'L', ..] => false,
            _ => throw cursor.Damaged("Its header names no byte order"),
        };
        ulong variables = cursor.Within("K", () => cursor.Number(format.VariableCount));
        ulong rows = cursor.Within("N", () => cursor.Number(format.RowCount));
        if (!cursor.HasTags)
        {
            cursor.Take(1, format.Label + format.Timestamp);
            return (format, variables, rows);
        }

        cursor.Within("label", () => cursor.Take(cursor.Number(format.IsUnicode ? 2 : 1)));
        cursor.Within("timestamp", () => cursor.Take(cursor.Number(1)));
        cursor.Tag("</header>");

        // The sections follow each other, so the map's offsets are not needed, and need not be trusted.
        cursor.Within("map", () => cursor.Take(MapEntries, sizeof(long)));
        return (format, variables, rows);
    }

    /// <summary>Each has an owner, a name and a text. The owner _dta is the whole file.</summary>
    private void ReadCharacteristics()
    {
        _cursor.Tag("<characteristics>");
        while (_cursor.HasTags ? _cursor.Skips("<ch>") : _format.CharacteristicLength > 0 && _cursor.Number(1) != 0)
        {
            ReadOnlyMemory<byte> entry = _cursor.Take(_cursor.Number(_format.CharacteristicLength));
            int start = Math.Min(2 * _format.Name, entry.Length);
            string[] names = Text.DecodeAll(entry[..start], _format.Name);
            if (names is ["_dta", "_TStvar" or "tis" or "_TSpanel" or "iis"])
            {
                _settings[names[1]] = Text.Decode(entry.Span[start..]);
            }

            _cursor.Tag("</ch>");
        }

        // Without tags, the list ends with an entry whose type and length are both zero.
        _cursor.Tag("</characteristics>");
        if (!_cursor.HasTags && _cursor.Number(_format.CharacteristicLength) != 0)
        {
            throw _cursor.Damaged("Its characteristics have no end");
        }
    }

    private DtaVariable? SetAs(string setting) =>
        _settings.TryGetValue(setting, out string? name) ? Array.Find(Variables, one => one.Name == name) : null;

    private void ReadLongStrings()
    {
        _cursor.Tag("<strls>");
        while (_cursor.HasTags && _cursor.Skips("GSO"))
        {
            (ulong, ulong) key = (_cursor.Number(4), _cursor.Number(_format.RowCount));

            // Text or binary: either is read up to its first zero.
            _cursor.Take(1);
            _longStrings[key] = Text.Decode(_cursor.Take(_cursor.Number(4)).Span);
        }

        _cursor.Tag("</strls>");
    }

    private string LongStringAt(ReadOnlySpan<byte> pointer)
    {
        int split = _format.VariableOfStrL;
        return _longStrings.GetValueOrDefault((_cursor.Unsigned(pointer[..split]), _cursor.Unsigned(pointer[split..])))
            ?? throw _cursor.Damaged("A row points to a long string that is not there");
    }

    private ReadOnlySpan<byte> Field(int row, DtaVariable variable) => _rows.Span[(row * _rowSize)..][variable.InRow];
}
