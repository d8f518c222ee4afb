using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Files.Stata;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>What the user has said about a file's form. Whatever is null is detected.</summary>
internal sealed record FileFormat(char? Delimiter = null, Encoding? Encoding = null, string? Worksheet = null)
{
    private const int HeadBytes = 1 << 18;
    private const int HeadRows = 100;

    public RowChoice Rows { get; init; } = new();

    public string[] MissingValues { get; init; } = [];

    /// <summary>If set, a fault is recorded here and the reading goes on, so that it can be shown.</summary>
    public List<string>? Problems { get; init; }

    /// <summary>Empty for a text file.</summary>
    public static string[] WorksheetsOf(string path, Work work) =>
        Load(path, work) is var bytes && Workbook.Recognises(bytes)
            ? Workbook.SheetNames(bytes, Plain(path, work))
            : [];

    /// <summary>
    /// The kind of file is told by its content, since downloads are often misnamed. The head of a text file is enough
    /// for its columns' names. A Stata file ends with its labels, so it stays whole and fewer rows are decoded.
    /// </summary>
    public Table Read(string path, IReadOnlyList<string> wanted, Work work, bool headOnly = false)
    {
        byte[] bytes = Load(path, work);
        bool isStata = StataFile.Recognises(bytes);
        bool cut = headOnly && bytes.Length > HeadBytes && !isStata && !Workbook.Recognises(bytes);
        FileFormat format = headOnly && isStata ? this with { Rows = new(Last: HeadRows) } : this;
        bytes = cut ? bytes[..(bytes.AsSpan(0, HeadBytes).LastIndexOfAny("\r\n"u8) + 1)] : bytes;
        Table table = format.Read(bytes, SourceOf(path), wanted, work);
        table.FileStem = StemOf(path);
        return table;
    }

    public static string StemOf(string path) =>
        Path.GetFileNameWithoutExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);

    public Table Read(byte[] bytes, string source, IReadOnlyList<string> wanted, Work work)
    {
        Rows.Validate();
        TableRequest request = new(this, source, wanted, work);
        bytes = Archive.Unpack(bytes, request);
        Table? table =
            StataFile.Recognises(bytes) ? StataFile.Read(bytes, request)
            : Workbook.Recognises(bytes) ? Workbook.Read(bytes, request)
            : DelimitedText.Read(bytes, request);
        table?.Work = work;
        return table ?? throw new CointegrationException(ErrorId.NoData, TableBuilder.NoNumbers(source));
    }

    private static string SourceOf(string path) => Quote(Path.GetFileName(path));

    private static TableRequest Plain(string path, Work work) => new(new(), SourceOf(path), [], work);

    private static byte[] Load(string path, Work work)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            ImportLimits.Check(stream.Length, ImportLimits.FileBytes, SourceOf(path), "bytes");
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return Archive.Unpack(bytes, Plain(path, work));
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new CointegrationException(ErrorId.FileAccess, $"Cannot read '{path}': {exception.Message}");
        }
    }
}
