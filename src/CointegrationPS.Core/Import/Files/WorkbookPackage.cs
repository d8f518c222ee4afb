using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>
/// A workbook in the form that ExcelDataReader understands. It takes date1904="true" for false, and does not know all
/// names of the strict format.
/// </summary>
internal sealed partial record WorkbookPackage(byte[] Bytes, bool CountsFrom1904)
{
    private const string Strict = "http://purl.oclc.org/ooxml/";
    private const string Usual = "http://schemas.openxmlformats.org/";

    /// <summary>
    /// In an .xls: the record of the date system, set to 1904, and the head of the record that follows it.
    /// </summary>
    private static ReadOnlySpan<byte> Binary1904 => [0x22, 0, 2, 0, 1, 0, 0x0E, 0, 2, 0];

    public static WorkbookPackage Open(byte[] bytes, TableRequest request)
    {
        if (!Archive.IsZip(bytes))
        {
            return new WorkbookPackage(bytes, bytes.AsSpan().IndexOf(Binary1904) >= 0);
        }

        using ZipArchive archive = new(new MemoryStream(bytes));
        long size = archive.Entries.Sum(entry => entry.Length);
        request.Limit(size, ImportLimits.UnpackedWorkbookBytes, "bytes when unpacked");

        // Latin-1 keeps every byte, whatever the part's encoding.
        string TextOf(ZipArchiveEntry entry) => Encoding.Latin1.GetString(Archive.ReadAll(entry, request));
        string settings = archive.GetEntry("xl/workbook.xml") is ZipArchiveEntry main ? TextOf(main) : "";

        // ExcelDataReader checks no part. No checksum covers a name, but each stands twice, and a workbook that lost
        // its styles would lose its dates.
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            Archive.ReadAll(entry, request);
            if (Ascii.IsValid(entry.FullName) && bytes.AsSpan().Count(Encoding.ASCII.GetBytes(entry.FullName)) < 2)
            {
                throw Archive.Damaged(request, $"The name of its part {Quote(entry.FullName)} is damaged.");
            }
        }

        bool from1904 = Date1904().IsMatch(settings);
        if (!from1904 && !settings.Contains(Strict, StringComparison.Ordinal))
        {
            return new WorkbookPackage(bytes, false);
        }

        using MemoryStream mended = new();
        using (ZipArchive copy = new(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                string text = TextOf(entry)
                    .Replace($"{Strict}spreadsheetml/main", $"{Usual}spreadsheetml/2006/main")
                    .Replace($"{Strict}officeDocument/relationships", $"{Usual}officeDocument/2006/relationships");
                using Stream part = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                part.Write(Encoding.Latin1.GetBytes(Date1904().Replace(text, "date1904=\"1\"")));
            }
        }

        return new WorkbookPackage(mended.ToArray(), from1904);
    }

    [GeneratedRegex("""date1904\s*=\s*["'](1|true)["']""")]
    private static partial Regex Date1904();
}
