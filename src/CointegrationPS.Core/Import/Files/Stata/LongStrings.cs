using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>The strLs, which follow the rows. Each is known by the variable and row in which it first occurs.</summary>
internal sealed class LongStrings
{
    // The first pair stands for the empty string, which is not stored.
    private readonly Dictionary<(ulong Variable, ulong Row), string> _texts = new() { [(0, 0)] = "" };
    private readonly DtaCursor _cursor;
    private readonly int _variableSize;

    public LongStrings(DtaCursor cursor, DtaFormat format, DtaText text, Work work)
    {
        (_cursor, _variableSize) = (cursor, format.PointerVariableSize);
        cursor.Section = "long strings";
        cursor.Tag("<strls>");
        while (cursor.HasTags && cursor.Skips("GSO"))
        {
            work.ThrowIfCancelled();
            (ulong, ulong) key = (cursor.Number(4), cursor.Number(format.RowCountSize));

            // Text or binary: either is read up to its first zero.
            cursor.Take(1);
            _texts[key] = text.Decode(cursor.Take(cursor.Number(4)).Span);
        }

        cursor.Tag("</strls>");
    }

    public string At(ReadOnlySpan<byte> pointer)
    {
        ulong variable = DtaCursor.Unsigned(pointer[.._variableSize], _cursor.IsBigEndian);
        ulong row = DtaCursor.Unsigned(pointer[_variableSize..], _cursor.IsBigEndian);
        return _texts.GetValueOrDefault((variable, row))
            ?? throw _cursor.Damaged("A row points to a long string that is not there");
    }
}
