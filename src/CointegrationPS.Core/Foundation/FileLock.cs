namespace CointegrationPS.Foundation;

/// <summary>
/// Lets one run at a time change a file. The system frees the lock when its holder dies, however it dies.
/// </summary>
internal static class FileLock
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static IDisposable Acquire(string path, Work work)
    {
        AtomicFile.RequireFolder(path);
        DateTime deadline = DateTime.UtcNow + Patience;
        while (true)
        {
            try
            {
                return new FileStream(
                    $"{AtomicFile.Target(path)}.lock",
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.None,
                    0,
                    FileOptions.DeleteOnClose
                );
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // Windows denies access while the last holder's lock is being deleted.
                if (
                    DateTime.UtcNow > deadline
                    || (exception is UnauthorizedAccessException && !OperatingSystem.IsWindows())
                )
                {
                    throw new CointegrationException(
                        ErrorId.FileAccess,
                        $"Cannot lock '{path}', which another run may be using: {exception.Message}"
                    );
                }

                work.ThrowIfCancelled();
                Thread.Sleep(20);
            }
        }
    }
}
