namespace CointegrationPS.Import.Files.Stata;

/// <summary>Stata's storage types, under its own names. Its int has two bytes, and its long four.</summary>
internal enum Storage
{
    Byte,
    Int,
    Long,
    Float,
    Double,
    Str,
    StrL,
}
