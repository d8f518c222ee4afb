namespace CointegrationPS.Import.Files.Stata;

/// <summary>The sizes, in bytes, in which the formats differ. Stata describes them in "help dta".</summary>
internal sealed record DtaFormat(
    int Number,
    int Name,
    int DisplayFormat,
    int Label,
    int VariableCount = 2,
    int RowCount = 4,
    int VariableOfStrL = 0
)
{
    public static DtaFormat[] All { get; } =
    [
        new(114, Name: 33, DisplayFormat: 49, Label: 81),
        new(115, Name: 33, DisplayFormat: 49, Label: 81),
        new(117, Name: 33, DisplayFormat: 49, Label: 81, VariableOfStrL: 4),
        new(118, Name: 129, DisplayFormat: 57, Label: 321, RowCount: 8, VariableOfStrL: 2),
        new(119, Name: 129, DisplayFormat: 57, Label: 321, VariableCount: 4, RowCount: 8, VariableOfStrL: 3),
    ];

    public bool IsUnicode => Number >= 118;

    /// <summary>With its bytes in each row; null if the code is none of this format's.</summary>
    public (Storage, int Size)? TypeOf(int code) =>
        (Number, code) switch
        {
            (< 117, 251) or (_, 65530) => (Storage.Byte, 1),
            (< 117, 252) or (_, 65529) => (Storage.Int, 2),
            (< 117, 253) or (_, 65528) => (Storage.Long, 4),
            (< 117, 254) or (_, 65527) => (Storage.Float, 4),
            (< 117, 255) or (_, 65526) => (Storage.Double, 8),
            (< 117, >= 1 and <= 244) or (>= 117, >= 1 and <= 2045) => (Storage.Str, code),
            (_, 32768) => (Storage.StrL, 8),
            _ => null,
        };

    /// <summary>
    /// Exactly as it is stored. The top of each type's range, . and .a to .z, is missing and gives NaN.
    /// </summary>
    public double NumberOf(ulong bits, Storage storage)
    {
        const int Lettered = 26;
        (double value, double missing) = storage switch
        {
            Storage.Byte => ((sbyte)bits, sbyte.MaxValue - Lettered),
            Storage.Int => ((short)bits, short.MaxValue - Lettered),
            Storage.Long => ((int)bits, int.MaxValue - Lettered),
            Storage.Float => (BitConverter.UInt32BitsToSingle((uint)bits), Math.ScaleB(1, 127)),
            _ => (BitConverter.UInt64BitsToDouble(bits), Math.ScaleB(1, 1023)),
        };
        return value < missing ? value : double.NaN;
    }
}
