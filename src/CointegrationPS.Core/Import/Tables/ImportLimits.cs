using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Tables;

/// <summary>Sizes past which input is refused at once. docs/performance.md lists them.</summary>
internal static class ImportLimits
{
    public const long FileBytes = 512L << 20;
    public const long UnpackedWorkbookBytes = 1L << 30;
    public const int LineCharacters = 1_000_000;
    public const int Rows = Sample.MaximumLength;
    public const long Cells = 100_000_000;

    public static void Check(long found, long limit, string source, string unit)
    {
        if (found > limit)
        {
            throw new CointegrationException(
                ErrorId.LimitExceeded,
                $"{source} has at least {found} {unit}; the limit is {limit}."
            );
        }
    }
}
