using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Files;

/// <summary>Formats that are not read, told by their first bytes so that they are not called damaged.</summary>
internal static class ForeignFormat
{
    public static void Refuse(ReadOnlySpan<byte> bytes, string source)
    {
        if (NameOf(bytes) is string name)
        {
            throw Refusal(source, name);
        }
    }

    public static CointegrationException Refusal(string source, string name) =>
        new(ErrorId.UnreadableFile, $"{source} is {name}, a format that is not read. Save its data as CSV or .xlsx.");

    private static string? NameOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            _ when bytes.StartsWith("$FL2"u8) || bytes.StartsWith("$FL3"u8) => "an SPSS file",
            _ when bytes.StartsWith("PAR1"u8) && bytes.Contains((byte)0) => "a Parquet file",
            _ when bytes.StartsWith("ARROW1\0"u8) => "an Arrow (Feather) file",
            [(byte)'R', (byte)'D', (byte)'X' or (byte)'A', (byte)'2' or (byte)'3', (byte)'\n', ..] => "an R data file",
            _ when bytes.StartsWith("X\n\0\0\0"u8) => "an R data file",
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "packed with xz (perhaps an R data file)",
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "packed with bzip2 (perhaps an R data file)",
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, 0x81, 0x60, ..] => "a SAS file",
            _ when bytes.StartsWith("HEADER RECORD*******LIB"u8) => "a SAS transport file",
            _ when bytes.StartsWith("New MicroTSP Workfile"u8) => "an EViews workfile",
            _ when bytes.StartsWith("MATLAB "u8) && bytes.Contains((byte)0) => "a MATLAB file",
            _ when bytes.StartsWith("SQLite format 3"u8) => "an SQLite database",
            _ when bytes.StartsWith("%PDF-"u8) => "a PDF document",
            _ => null,
        };
}
