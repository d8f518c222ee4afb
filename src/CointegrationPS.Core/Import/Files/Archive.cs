using System.IO.Compression;
using System.IO.Hashing;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>Opens a .gz, or a .zip of one data file, in memory.</summary>
internal static class Archive
{
    private static readonly string[] AboutTheData = ["readme", "licen", "metadata", "__macosx", ".pdf", ".ds_store"];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>Anything else, a workbook too, comes back as it is.</summary>
    public static byte[] Unpack(byte[] bytes, TableRequest request)
    {
        try
        {
            return bytes is [0x1F, 0x8B, 8, _, ..] ? FromGzip(bytes, request)
                : IsZip(bytes) ? FromZip(bytes, request)
                : bytes;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException)
        {
            throw Damaged(request, exception.Message);
        }
    }

    /// <summary>The library does not check an entry against its checksum.</summary>
    public static byte[] ReadAll(ZipArchiveEntry entry, TableRequest request)
    {
        byte[] unpacked = ReadAll(entry.Open(), request);
        return Crc32.HashToUInt32(unpacked) == entry.Crc32
            ? unpacked
            : throw Damaged(request, "Its checksum does not match.");
    }

    /// <summary>The size that an archive states may be false, so the bytes are counted as they come.</summary>
    private static byte[] ReadAll(Stream packed, TableRequest request)
    {
        using Stream stream = packed;
        using MemoryStream unpacked = new();
        byte[] buffer = new byte[1 << 16];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            request.Limit(unpacked.Length + count, ImportLimits.FileBytes, "bytes when unpacked");
            unpacked.Write(buffer, 0, count);
        }

        return unpacked.ToArray();
    }

    /// <summary>
    /// The library reads a file that was cut short without a word. A whole one ends with the checksum and the size of
    /// its last part.
    /// </summary>
    private static byte[] FromGzip(byte[] bytes, TableRequest request)
    {
        byte[] unpacked = ReadAll(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress), request);
        uint size = BitConverter.ToUInt32(bytes.AsSpan(^4));
        bool isWhole =
            bytes.Length > 8
            && size <= unpacked.Length
            && Crc32.HashToUInt32(unpacked.AsSpan(^(int)size)) == BitConverter.ToUInt32(bytes.AsSpan(^8));
        return isWhole ? unpacked : throw Damaged(request, "It is cut short.");
    }

    private static byte[] FromZip(byte[] bytes, TableRequest request)
    {
        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Any(entry => entry.FullName.ToUpperInvariant() is ['X', 'L', '/' or '\\', ..]))
        {
            return bytes;
        }

        ZipArchiveEntry[] files = [.. archive.Entries.Where(entry => entry.Name.Length > 0)];
        return (files is [_] ? files : Array.FindAll(files, IsData)) is [ZipArchiveEntry only]
            ? ReadAll(only, request)
            : throw request.Unreadable(
                $"is a zip archive of {ShowCount(files.Length, "file")}: "
                    + $"{ShowList(files.Select(entry => Quote(entry.FullName)), 5)}. "
                    + "Unpack it and name the one to read, or save its data as CSV or .xlsx."
            );
    }

    private static bool IsData(ZipArchiveEntry entry) =>
        !AboutTheData.Any(word => entry.FullName.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static CointegrationException Damaged(TableRequest request, string reason) =>
        request.Unreadable($"is an archive or workbook that cannot be unpacked. {reason} Fetch or save it again.");
}
