namespace CointegrationPS.Import.Files.Stata;

/// <summary>The sizes, in bytes, in which the formats differ. Stata describes them in "help dta".</summary>
internal sealed record DtaFormat(int Number)
{
    public bool IsRead => Number is 114 or 115 or 117 or 118 or 119;

    public bool IsUnicode => Number >= 118;

    public int TypeSize => Number >= 117 ? 2 : 1;

    public int VariableCountSize => Number >= 119 ? 4 : 2;

    public int RowCountSize => Number >= 118 ? 8 : 4;

    public int NameSize => IsUnicode ? 129 : 33;

    public int DisplayFormatSize => IsUnicode ? 57 : 49;

    public int LabelSize => IsUnicode ? 321 : 81;

    /// <summary>Of the eight bytes that point to a strL, those for its variable. The rest are for its row.</summary>
    public int PointerVariableSize =>
        Number switch
        {
            117 => 4,
            118 => 2,
            _ => 3,
        };
}
