namespace CointegrationPS.Foundation;

/// <summary>Writes a file so that a reader, or a crash, sees either the old content or the new.</summary>
internal static class AtomicFile
{
    /// <summary>In milliseconds. Pauses double, so all of them take two seconds.</summary>
    private const int LongestPause = 1024;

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
    /// The file that a symbolic link leads to. Replacing the link itself would leave its target stale.
    /// </summary>
    public static string Target(string path)
    {
        try
        {
            return new FileInfo(path) is { LinkTarget: not null } link
                ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
                : path;
        }
        catch (IOException exception)
        {
            throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot follow the link '{path}': {exception.Message}"
            );
        }
    }

    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite)
    {
        path = Target(path);
        string temporary = Path.Combine(RequireFolder(path), $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            Retry(() => File.Move(temporary, path, overwrite), isFinal: () => !overwrite && File.Exists(path));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CointegrationException(ErrorId.FileAccess, $"Cannot write '{path}': {exception.Message}");
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>
    /// On Windows a file cannot be replaced while anything reads it, as a virus scanner does for a moment.
    /// </summary>
    internal static void Retry(Action action, Func<bool> isFinal)
    {
        for (int pause = 1; ; pause *= 2)
        {
            try
            {
                action();
                return;
            }
            catch (Exception exception)
                when (exception is IOException or UnauthorizedAccessException && pause <= LongestPause && !isFinal())
            {
                Thread.Sleep(pause);
            }
        }
    }
}
