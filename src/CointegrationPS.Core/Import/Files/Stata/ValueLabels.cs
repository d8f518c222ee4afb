using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>The named sets of labels for whole numbers, with which a .dta ends.</summary>
internal static class ValueLabels
{
    private const int Padding = 3;

    public static Dictionary<string, Dictionary<int, string>> ReadAll(DtaCursor cursor, DtaFormat format, DtaText text)
    {
        Dictionary<string, Dictionary<int, string>> sets = [];
        cursor.Tag("<value_labels>");
        while (cursor.HasTags ? cursor.Skips("<lbl>") : !cursor.IsAtEnd)
        {
            ulong length = cursor.Number(4);
            string name = text.Decode(cursor.Take(1, format.Name).Span);
            cursor.Take(Padding);
            sets[name] = KeptApart(ReadSet(cursor.Block(length), text));
            cursor.Tag("</lbl>");
        }

        cursor.Tag("</value_labels>");
        return sets;
    }

    private static Dictionary<int, string> ReadSet(DtaCursor set, DtaText text)
    {
        (ulong count, ulong textLength) = (set.Number(4), set.Number(4));
        (DtaCursor starts, DtaCursor values) = (set.Block(count, 4), set.Block(count, 4));
        ReadOnlySpan<byte> texts = set.Take(textLength).Span;
        Dictionary<int, string> labels = [];
        int unused = texts.Length;
        while (!starts.IsAtEnd)
        {
            (ulong start, int value) = (starts.Number(4), (int)values.Number(4));
            ReadOnlySpan<byte> label =
                start < textLength
                    ? DtaText.UpToZero(texts[(int)start..])
                    : throw set.Damaged("A value label lies outside its set");

            // Labels that overlap could fill far more memory than the file.
            unused -= label.Length;
            if (unused < 0)
            {
                throw set.Damaged("Its value labels overlap");
            }

            if (text.Decode(label) is [_, ..] words)
            {
                labels[value] = words;
            }
        }

        return labels;
    }

    /// <summary>Two codes with one label are still two groups, so each also shows its code.</summary>
    private static Dictionary<int, string> KeptApart(Dictionary<int, string> labels)
    {
        HashSet<string> shared = LabelText.Repeated(
            labels.Values.Select(LabelText.Plain),
            StringComparer.OrdinalIgnoreCase
        );
        return labels.ToDictionary(
            entry => entry.Key,
            entry =>
                shared.Contains(LabelText.Plain(entry.Value))
                    ? $"{entry.Value} ({Cell.TextOf((double)entry.Key)})"
                    : entry.Value
        );
    }
}
