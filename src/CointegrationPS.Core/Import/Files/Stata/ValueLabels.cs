using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>The named sets of labels for whole numbers, with which a .dta ends.</summary>
internal static class ValueLabels
{
    public static Dictionary<string, Dictionary<int, string>> ReadAll(DtaCursor cursor, DtaFormat format, DtaText text)
    {
        Dictionary<string, Dictionary<int, string>> sets = [];
        cursor.Tag("<value_labels>");
        while (cursor.HasTags ? cursor.Skips("<lbl>") : !cursor.IsAtEnd)
        {
            // The name is padded. Before format 108 the set's size is the number of its labels, and not of its bytes.
            bool isShort = format.Number < 108;
            ulong size = cursor.Number(isShort ? 2 : 4);
            string name = text.Decode(cursor.Take(1, format.Name + (isShort ? 1 : 3)).Span[..format.Name]);
            sets[name] = KeptApart(isShort ? ReadShort(cursor, size, text) : ReadLong(cursor.Block(size), text));
            cursor.Tag("</lbl>");
        }

        cursor.Tag("</value_labels>");
        return sets;
    }

    /// <summary>Codes of two bytes, and then their labels of eight.</summary>
    private static IEnumerable<(int, string)> ReadShort(DtaCursor cursor, ulong count, DtaText text)
    {
        DtaCursor codes = cursor.Block(count, 2);
        return text.DecodeAll(cursor.Take(count, 8), 8).Select(label => ((int)(short)codes.Number(2), label));
    }

    private static IEnumerable<(int, string)> ReadLong(DtaCursor set, DtaText text)
    {
        (ulong count, ulong length) = (set.Number(4), set.Number(4));
        (DtaCursor starts, DtaCursor codes) = (set.Block(count, 4), set.Block(count, 4));
        ReadOnlyMemory<byte> texts = set.Take(length);
        int unused = texts.Length;
        while (!starts.IsAtEnd)
        {
            ReadOnlySpan<byte> label =
                starts.Number(4) is ulong start && start < length
                    ? DtaText.UpToZero(texts.Span[(int)start..])
                    : throw set.Damaged("A value label lies outside its set");

            // Labels that overlap could fill far more memory than the file.
            unused -= label.Length <= unused ? label.Length : throw set.Damaged("Its value labels overlap");
            yield return ((int)codes.Number(4), text.Decode(label));
        }
    }

    /// <summary>Two codes with one label are still two groups, so each also shows its code.</summary>
    private static Dictionary<int, string> KeptApart(IEnumerable<(int Code, string Label)> entries) =>
        entries
            .Where(entry => entry.Label.Length > 0)
            .DistinctBy(entry => entry.Code)
            .GroupBy(entry => LabelText.Plain(entry.Label), StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike =>
                alike.Count() == 1
                    ? alike
                    : alike.Select(one => one with { Label = $"{one.Label} ({Cell.TextOf((double)one.Code)})" })
            )
            .ToDictionary();
}
