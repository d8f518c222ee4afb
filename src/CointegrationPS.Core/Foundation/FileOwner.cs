using System.Runtime.InteropServices;
using System.Text;

namespace CointegrationPS.Foundation;

/// <summary>
/// A job's files must stay its own user's, even if root runs it once by hand. The runtime has no call for a file's
/// owner.
/// </summary>
internal static class FileOwner
{
    // Linux's struct statx is the same on every processor: 64 words, of which these are the owner and the group.
    private const int Words = 64;
    private const int UserWord = 5;
    private const int GroupWord = 6;
    private const uint UserAndGroup = 0x18;
    private const int WorkingFolder = -100;

    /// <summary>
    /// Gives a file that was just created the owner of another file or folder, where the drive allows it.
    /// </summary>
    public static void Copy(string from, FileStream created)
    {
        uint[] status = new uint[Words];
        if (
            OperatingSystem.IsLinux()
            && Environment.IsPrivilegedProcess
            && Statx(WorkingFolder, Encoding.UTF8.GetBytes(from + '\0'), 0, UserAndGroup, status) == 0
        )
        {
            _ = Fchown((int)created.SafeFileHandle.DangerousGetHandle(), status[UserWord], status[GroupWord]);
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int Fchown(int file, uint user, uint group);
}
