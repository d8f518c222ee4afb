using System.Security.Cryptography;
using System.Text;

namespace CointegrationPS.Foundation;

/// <summary>Writes a file so that a reader, or a crash, sees the old content or the new, and never a part.</summary>
internal static class AtomicFile
{
    /// <summary>In milliseconds. Pauses double, so all of them take two seconds.</summary>
    private const int LongestPause = 1024;

    private const int MostLinks = 40;

    /// <summary>Windows's errors for an invalid function, an unsupported request and an invalid parameter.</summary>
    private static readonly uint[] UnsupportedCodes = [0x80070001, 0x80070032, 0x80070057];

    public static string RequireFolder(string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        return Directory.Exists(folder)
            ? folder
            : throw new CointegrationException(
                ErrorId.FileNotFound,
                $"Cannot write '{path}': the folder '{folder}' does not exist."
            );
    }

    /// <summary>
    /// The file that the system reaches by this path. Replacing a link itself would leave its target stale, and the
    /// runtime resolves a link's ".." against the folder as written, which may be a link too.
    /// </summary>
    public static string Target(string path, int links = 0)
    {
        if (Path.GetDirectoryName(path) is not { Length: > 0 } folder)
        {
            return Path.GetFullPath(path);
        }

        FileInfo file = new(Path.Join(Target(folder, links), Path.GetFileName(path)));
        return file.LinkTarget is not string next ? file.FullName
            : links < MostLinks
                ? Target(Path.Combine(file.DirectoryName!, Path.TrimEndingDirectorySeparator(next)), links + 1)
            : throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot follow the link '{path}': it leads in a circle."
            );
    }

    /// <summary>
    /// What a writer that was killed left behind. Only the holder of the file's lock knows that none is at work.
    /// </summary>
    public static void DiscardLeftovers(string target) =>
        Array.ForEach(
            Directory.GetFiles(
                Path.GetDirectoryName(target)!,
                TemporaryName(target, "*"),
                new EnumerationOptions { AttributesToSkip = 0 }
            ),
            Discard
        );

    /// <summary>A file that is replaced keeps its owner and permissions.</summary>
    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite)
    {
        path = Target(path);
        string temporary = Path.Combine(RequireFolder(path), TemporaryName(path, $"{Guid.NewGuid():N}"));
        bool existed = File.Exists(path);
        bool isWritten = false;
        try
        {
            WriteTemporary(temporary, content, modeOf: path);
            isWritten = true;
            Retry(() => PutInPlace(temporary, path, overwrite));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string message = $"Cannot write '{path}': {exception.Message}";

            // File.Replace can fail after it has removed the old file, and then this is the only copy.
            if (existed && isWritten && !File.Exists(path) && File.Exists(temporary))
            {
                throw new CointegrationException(ErrorId.FileAccess, $"{message} Its new content is in '{temporary}'.");
            }

            Discard(temporary);
            throw new CointegrationException(ErrorId.FileAccess, message);
        }
    }

    /// <summary>
    /// On Windows a file cannot be replaced while anything reads it, as a virus scanner does for a moment.
    /// </summary>
    internal static void Retry(Action action)
    {
        for (int pause = 1; ; pause *= 2)
        {
            try
            {
                action();
                return;
            }
            catch (Exception exception)
                when (exception is IOException or UnauthorizedAccessException && pause <= LongestPause)
            {
                Thread.Sleep(pause);
            }
        }
    }

    /// <summary>The target's own name may leave no room for more.</summary>
    private static string TemporaryName(string target, string unique)
    {
        byte[] ofName = SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFileName(target)));
        return $".{Convert.ToHexStringLower(ofName, 0, 8)}-{unique}.tmp";
    }

    private static void WriteTemporary(string temporary, ReadOnlySpan<byte> content, string modeOf)
    {
        using FileStream stream = new(temporary, FileMode.CreateNew);
        if (!OperatingSystem.IsWindows() && File.Exists(modeOf))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(modeOf));
            FileOwner.Copy(modeOf, stream);
        }

        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>On Windows a moved file has its folder's permissions; a replacement has the old file's.</summary>
    private static void PutInPlace(string temporary, string path, bool overwrite)
    {
        if (overwrite && OperatingSystem.IsWindows() && File.Exists(path))
        {
            try
            {
                File.Replace(temporary, path, destinationBackupFileName: null, ignoreMetadataErrors: true);
                return;
            }
            catch (IOException exception) when (UnsupportedCodes.Contains((uint)exception.HResult))
            {
                // A drive that cannot replace a file can still move one.
            }
        }

        File.Move(temporary, path, overwrite);
    }

    private static void Discard(string temporary)
    {
        try
        {
            File.Delete(temporary);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The user needs to hear why the write failed, more than of a stray file.
        }
    }
}
