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
    public static byte[] Unpack(byte[] bytes, string source, Work work)
    {
        try
        {
            return bytes is [0x1F, 0x8B, 8, _, ..] ? FromGzip(bytes, source, work)
                : IsZip(bytes) ? FromZip(bytes, source, work)
                : bytes;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException)
        {
            throw Damaged(source, exception.Message);
        }
    }

    /// <summary>The library does not check an entry against its checksum.</summary>
    public static byte[] ReadAll(ZipArchiveEntry entry, string source, Work work)
    {
        byte[] unpacked = ReadAll(entry.Open(), source, work);
        return Crc32.HashToUInt32(unpacked) == entry.Crc32
            ? unpacked
            : throw Damaged(source, "Its checksum does not match.");
    }

    /// <summary>The size that an archive states may be false, so the bytes are counted as they come.</summary>
    private static byte[] ReadAll(Stream packed, string source, Work work)
    {
        using Stream stream = packed;
        using MemoryStream unpacked = new();
        byte[] buffer = new byte[1 << 16];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            work.ThrowIfCancelled();
            ImportLimits.Check(unpacked.Length + count, ImportLimits.FileBytes, source, "bytes when unpacked");
            unpacked.Write(buffer, 0, count);
        }

        return unpacked.ToArray();
    }

    /// <summary>
    /// The library reads a file that was cut short without a word. A whole one ends with the checksum and the size of
    /// its last part.
    /// </summary>
    private static byte[] FromGzip(byte[] bytes, string source, Work work)
    {
        byte[] unpacked = ReadAll(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress), source, work);
        uint size = BitConverter.ToUInt32(bytes.AsSpan(^4));
        bool isWhole =
            bytes.Length > 8
            && size <= unpacked.Length
            && Crc32.HashToUInt32(unpacked.AsSpan(^(int)size)) == BitConverter.ToUInt32(bytes.AsSpan(^8));
        return isWhole ? unpacked : throw Damaged(source, "It is cut short.");
    }

    private static byte[] FromZip(byte[] bytes, string source, Work work)
    {
        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Any(entry => entry.FullName.ToUpperInvariant() is ['X', 'L', '/' or '\\', ..]))
        {
            return bytes;
        }

        ZipArchiveEntry[] files = [.. archive.Entries.Where(entry => entry.Name.Length > 0)];
        ZipArchiveEntry[] data =
            files.Length == 1
                ? files
                : Array.FindAll(files, entry =>
                    !AboutTheData.Any(word => entry.FullName.Contains(word, StringComparison.OrdinalIgnoreCase))
                );
        return data is [ZipArchiveEntry only]
            ? ReadAll(only, source, work)
            : throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"{source} is a zip archive of {ShowCount(files.Length, "file")}: "
                    + $"{ShowList(files.Select(entry => Quote(entry.FullName)), 5)}. "
                    + "Unpack it and name the one to read, or save its data as CSV or .xlsx."
            );
    }

    public static CointegrationException Damaged(string source, string reason) =>
        new(
            ErrorId.UnreadableFile,
            $"{source} is an archive or workbook that cannot be unpacked. {reason} Fetch or save it again."
        );
}
