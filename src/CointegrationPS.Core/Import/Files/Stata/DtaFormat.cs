namespace CointegrationPS.Import.Files.Stata;

/// <summary>The sizes, in bytes, in which the formats differ. Stata describes them in "help dta".</summary>
internal sealed record DtaFormat(
    int Number,
    int Name,
    int DisplayFormat,
    int Label,
    int Timestamp = 18,
    int CharacteristicLength = 4,
    int VariableCount = 2,
    int RowCount = 4,
    int VariableOfStrL = 0
)
{
    public static DtaFormat[] All { get; } =
    [
        new(104, Name: 9, DisplayFormat: 7, Label: 32, Timestamp: 0, CharacteristicLength: 0),
        new(105, Name: 9, DisplayFormat: 12, Label: 32, CharacteristicLength: 2),
        new(108, Name: 9, DisplayFormat: 12, Label: 81, CharacteristicLength: 2),
        new(110, Name: 33, DisplayFormat: 12, Label: 81),
        new(111, Name: 33, DisplayFormat: 12, Label: 81),
        new(113, Name: 33, DisplayFormat: 12, Label: 81),
        new(114, Name: 33, DisplayFormat: 49, Label: 81),
        new(115, Name: 33, DisplayFormat: 49, Label: 81),
        new(117, Name: 33, DisplayFormat: 49, Label: 81, VariableOfStrL: 4),
        new(118, Name: 129, DisplayFormat: 57, Label: 321, RowCount: 8, VariableOfStrL: 2),
        new(119, Name: 129, DisplayFormat: 57, Label: 321, VariableCount: 4, RowCount: 8, VariableOfStrL: 3),
    ];

    public bool IsUnicode => Number >= 118;

    /// <summary>The first format that had its codes of types.</summary>
    private int TypesSince =>
        Number < 111 ? 104
        : Number < 117 ? 111
        : 117;

    /// <summary>With its bytes in each row; null if the code is none of this format's.</summary>
    public (Storage, int Size)? TypeOf(int code) =>
        (TypesSince, code) switch
        {
            (104, 'b') or (111, 251) or (_, 65530) => (Storage.Byte, 1),
            (104, 'i') or (111, 252) or (_, 65529) => (Storage.Int, 2),
            (104, 'l') or (111, 253) or (_, 65528) => (Storage.Long, 4),
            (104, 'f') or (111, 254) or (_, 65527) => (Storage.Float, 4),
            (104, 'd') or (111, 255) or (_, 65526) => (Storage.Double, 8),
            (104, > 127) => (Storage.Str, code - 127),
            (111, >= 1 and <= 244) or (117, >= 1 and <= 2045) => (Storage.Str, code),
            (_, 32768) => (Storage.StrL, 8),
            _ => null,
        };

    /// <summary>NaN at the top of a type's range, which stands for . and, from format 113, for .a to .z.</summary>
    public double NumberOf(ulong bits, Storage storage)
    {
        int lettered = Number >= 113 ? 26 : 0;
        (double value, double missing) = storage switch
        {
            Storage.Byte => ((sbyte)bits, sbyte.MaxValue - lettered),
            Storage.Int => ((short)bits, short.MaxValue - lettered),
            Storage.Long => ((int)bits, int.MaxValue - lettered),
            Storage.Float => (BitConverter.UInt32BitsToSingle((uint)bits), Math.ScaleB(1, 127)),
            _ => (BitConverter.UInt64BitsToDouble(bits), Math.ScaleB(1, Number >= 108 ? 1023 : 333)),
        };
        return value < missing ? value : double.NaN;
    }
}
