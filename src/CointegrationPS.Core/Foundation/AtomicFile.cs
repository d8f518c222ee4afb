namespace CointegrationPS.Foundation;

/// <summary>Writes a file so that a reader, or a crash, sees either the old content or the new.</summary>
internal static class AtomicFile
{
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

    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite)
    {
        string temporary = Path.Combine(RequireFolder(path), $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite);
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
}
