namespace CointegrationPS.Foundation;

/// <summary>Refuses a full path that no ordinary file can have, since the system's own errors mislead.</summary>
internal static class FileName
{
    public static bool IsUnixDevice(string path) => Path.GetDirectoryName(path) == "/dev";

    /// <summary>Windows itself is asked, since its version decides whether con.csv is reserved.</summary>
    public static void RequireUnreserved(string path)
    {
        if (Path.GetFullPath(path) is ['\\', '\\', '.', '\\', .. string device] && !device.Contains('\\'))
        {
            throw Unusable(path, $"Windows reserves the name '{device}' for a device");
        }
    }

    /// <summary>Stricter than for reading, where a name may be a wildcard and a device may deliver a file.</summary>
    public static void RequireWritable(string path)
    {
        string name = Path.GetFileName(path);
        // On Windows a colon would hide the content in a stream of another file.
        if (name.IndexOfAny(Path.GetInvalidFileNameChars()) is int bad and >= 0)
        {
            throw Unusable(path, $"the system does not allow '{Printable(name[bad..(bad + 1)])}' in a name");
        }

        // Root could otherwise replace /dev/null with a file.
        if (IsUnixDevice(path))
        {
            throw Unusable(path, "the folder /dev is for devices");
        }
    }

    private static CointegrationException Unusable(string path, string reason) =>
        new(ErrorId.FileAccess, $"'{path}' is not the path of a file: {reason}. Choose another name.");
}
