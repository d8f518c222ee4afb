using System.Diagnostics;

namespace CointegrationPS.Foundation;

/// <summary>
/// Lets one run at a time change a file. The system frees the lock when its holder dies, however it dies.
/// </summary>
internal static class FileLock
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>Windows denies access while the last holder's lock is being deleted.</summary>
    private static readonly TimeSpan PendingDelete = TimeSpan.FromSeconds(2);

    /// <summary>EWOULDBLOCK on Linux and on macOS, and Windows's sharing violation. No type tells them.</summary>
    private static readonly uint[] HeldCodes = [11, 35, 0x80070020];

    public static IDisposable Acquire(string path, Work work)
    {
        AtomicFile.RequireFolder(path);
        string target = AtomicFile.Target(path);
        long start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                // Reading is enough to hold it, so one that another user's killed run left behind is no obstacle.
                return new FileStream(
                    $"{target}.lock",
                    FileMode.OpenOrCreate,
                    FileAccess.Read,
                    FileShare.None,
                    0,
                    FileOptions.DeleteOnClose
                );
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                bool isHeld = HeldCodes.Contains((uint)exception.HResult);
                if (Stopwatch.GetElapsedTime(start) > (isHeld ? Patience : PendingDelete))
                {
                    throw new CointegrationException(
                        ErrorId.FileAccess,
                        isHeld
                            ? $"Cannot lock '{path}', which another run has been using for a minute."
                            : $"Cannot write beside '{path}'; its folder must be writable. {exception.Message}"
                    );
                }

                work.ThrowIfCancelled();
                Thread.Sleep(20);
            }
        }
    }
}
