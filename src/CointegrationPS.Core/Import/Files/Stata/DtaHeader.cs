using System.Globalization;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>The start of a .dta. Its counts are as the file states them, and not yet checked.</summary>
internal sealed record DtaHeader(DtaFormat Format, ulong Variables, ulong Rows)
{
    private const int TimestampSize = 18;
    private const int MapEntries = 14;

    /// <summary>It also tells the cursor the order of the bytes.</summary>
    public static DtaHeader Read(DtaCursor cursor, string source) =>
        cursor.HasTags ? ReadTagged(cursor, source) : ReadPlain(cursor, source);

    private static DtaHeader ReadPlain(DtaCursor cursor, string source)
    {
        DtaFormat format = Supported((int)cursor.Number(1), source);
        cursor.IsBigEndian = cursor.Number(1) == 1;

        // The type of file, and a spare byte.
        cursor.Take(2);
        DtaHeader header = new(format, cursor.Number(format.VariableCountSize), cursor.Number(format.RowCountSize));
        cursor.Take(1, format.LabelSize + TimestampSize);
        return header;
    }

    private static DtaHeader ReadTagged(DtaCursor cursor, string source)
    {
        cursor.Tag("<stata_dta><header>");
        ReadOnlyMemory<byte> release = cursor.Within("release", () => cursor.Take(3));
        DtaFormat format =
            int.TryParse(release.Span, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 117
                ? Supported(number, source)
                : throw cursor.Damaged("Its header names no format");
        cursor.IsBigEndian = cursor.Within("byteorder", () => IsBigEndian(cursor));
        ulong variables = cursor.Within("K", () => cursor.Number(format.VariableCountSize));
        ulong rows = cursor.Within("N", () => cursor.Number(format.RowCountSize));
        cursor.Within("label", () => cursor.Take(cursor.Number(format.IsUnicode ? 2 : 1)));
        cursor.Within("timestamp", () => cursor.Take(cursor.Number(1)));
        cursor.Tag("</header>");

        // The sections follow each other, so the map's offsets are not needed, and need not be trusted.
        cursor.Within("map", () => cursor.Take(MapEntries, sizeof(long)));
        return new(format, variables, rows);
    }

    private static bool IsBigEndian(DtaCursor cursor) =>
        cursor.Skips("MSF") || (cursor.Skips("LSF") ? false : throw cursor.Damaged("Its header names no byte order"));

    private static DtaFormat Supported(int number, string source) =>
        new DtaFormat(number) is { IsRead: true } format
            ? format
            : throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"{source} is a Stata file of format {number}, which is {(number < 114 ? "older" : "newer")} than "
                    + "those that are read (114, 115 and 117 to 119). Open it in Stata and "
                    + (number < 114 ? "save it again" : "drop any alias variables, then use 'saveold, version(14)'")
                    + ", or write it as CSV with 'export delimited'."
            );
}
