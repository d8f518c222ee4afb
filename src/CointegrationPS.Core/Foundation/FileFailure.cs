namespace CointegrationPS.Foundation;

/// <summary>Says why the system refused a file, where its own words do not tell the user what to do.</summary>
internal static class FileFailure
{
    /// <summary>
    /// EWOULDBLOCK on Linux and on macOS; Windows's sharing and lock violations, and its errors for a file that cannot
    /// be replaced or is mapped into memory.
    /// </summary>
    private static readonly uint[] HeldCodes = [11, 35, 0x80070020, 0x80070021, 0x80070497, 0x800704C8];

    public static bool IsHeldElsewhere(Exception exception) => HeldCodes.Contains((uint)exception.HResult);

    public static string OfReading(Exception exception) =>
        IsHeldElsewhere(exception)
            ? "it is open in another program, such as Excel or Word. Close it there and try again."
            : exception.Message;

    /// <summary>The system's own denial may name a temporary file, of which the user knows nothing.</summary>
    public static string OfWriting(Exception exception, string path) =>
        exception is not UnauthorizedAccessException ? OfReading(exception)
        : OperatingSystem.IsWindows() && new FileInfo(path) is { Exists: true, IsReadOnly: true }
            ? "it is marked read-only. Clear that mark, or choose another path."
        : "access is denied. Check the permissions of the file and of its folder.";
}
