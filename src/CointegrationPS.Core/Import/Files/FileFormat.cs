using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>What the user has said about a file's form. Whatever is null is detected.</summary>
internal sealed record FileFormat(char? Delimiter = null, Encoding? Encoding = null, string? Worksheet = null)
{
    private const int HeadBytes = 1 << 18;

    /// <summary>
    /// The kind of file is told by its content, since downloads are often misnamed. The head of a text file is enough
    /// for its columns' names.
    /// </summary>
    public Table Read(string path, IReadOnlyList<string> wanted, Work work, bool headOnly = false)
    {
        string source = Quote(Path.GetFileName(path));
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            ImportLimits.Check(stream.Length, ImportLimits.FileBytes, source, "bytes");
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            bool cut = headOnly && bytes.Length > HeadBytes && !Workbook.Recognises(bytes);
            Table table = Read(
                cut ? bytes[..(bytes.AsSpan(0, HeadBytes).LastIndexOfAny("\r\n"u8) + 1)] : bytes,
                source,
                wanted,
                work
            );
            table.FileStem = Path.GetFileNameWithoutExtension(path);
            return table;
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new CointegrationException(ErrorId.FileAccess, $"Cannot read '{path}': {exception.Message}");
        }
    }

    public Table Read(byte[] bytes, string source, IReadOnlyList<string> wanted, Work work)
    {
        (string? text, string? note) = Workbook.Recognises(bytes)
            ? default
            : TextDecoder.Decode(bytes, Encoding, source);
        Table table = (
            text is null
                ? Workbook.Read(bytes, source, Worksheet, wanted, work)
                : DelimitedText.Read(text, source, Delimiter, wanted, work)
        )
            ?? throw new CointegrationException(
                ErrorId.NoData,
                $"No rows of numbers were found in {source}. If it has some, set -Delimiter or -Encoding."
            );
        if (note is not null)
        {
            table.Notes.Add(note);
        }

        return table;
    }
}
