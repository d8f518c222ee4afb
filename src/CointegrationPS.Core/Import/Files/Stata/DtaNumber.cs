namespace CointegrationPS.Import.Files.Stata;

/// <summary>Stata's numbers. The top of each type's range stands for the missing values . and .a to .z.</summary>
internal static class DtaNumber
{
    private const int LargestByte = 100;
    private const int LargestInt = 32_740;
    private const int LargestLong = 2_147_483_620;

    private static readonly double LargestFloat = BitConverter.UInt32BitsToSingle(0x7EFF_FFFF);
    private static readonly double LargestDouble = BitConverter.UInt64BitsToDouble(0x7FDF_FFFF_FFFF_FFFF);

    /// <summary>Exactly as it is stored; null if it is missing.</summary>
    public static double? Of(ulong bits, Storage storage)
    {
        (double value, double largest) = storage switch
        {
            Storage.Byte => ((sbyte)bits, LargestByte),
            Storage.Int => ((short)bits, LargestInt),
            Storage.Long => ((int)bits, LargestLong),
            Storage.Float => (BitConverter.UInt32BitsToSingle((uint)bits), LargestFloat),
            _ => (BitConverter.UInt64BitsToDouble(bits), LargestDouble),
        };
        return value <= largest ? value : null;
    }
}
