namespace CointegrationPS.Import.Files.Stata;

/// <summary>A column, as a .dta describes it.</summary>
/// <param name="Name">Such as rgdp.</param>
/// <param name="Storage">Its type.</param>
/// <param name="Size">Its bytes in each row.</param>
/// <param name="DisplayFormat">Such as %9.0g or %tq. Nothing else tells a date from a number.</param>
/// <param name="ValueLabelName">The name of the set that labels its numbers; empty if none does.</param>
/// <param name="Label">Its description; empty if it has none.</param>
internal sealed record DtaVariable(
    string Name,
    Storage Storage,
    int Size,
    string DisplayFormat,
    string ValueLabelName,
    string Label
)
{
    /// <summary>Each property stands in a list of its own, with an entry for each variable.</summary>
    public static DtaVariable[] ReadAll(DtaCursor cursor, DtaHeader header, DtaText text)
    {
        (DtaFormat format, ulong count) = (header.Format, header.Variables);
        DtaCursor List(string tag, int size) => cursor.Within(tag, () => cursor.Block(count, size));

        cursor.Section = "list of variables";
        DtaCursor types = List("variable_types", format.TypeSize);
        DtaCursor names = List("varnames", format.NameSize);
        cursor.Within("sortlist", () => cursor.Take(count + 1, format.VariableCountSize));
        DtaCursor displayFormats = List("formats", format.DisplayFormatSize);
        DtaCursor valueLabelNames = List("value_label_names", format.NameSize);
        DtaCursor labels = List("variable_labels", format.LabelSize);

        string Next(DtaCursor list, int size) => text.Decode(list.Take(1, size).Span);
        DtaVariable[] variables = new DtaVariable[count];
        for (int i = 0; i < variables.Length; i++)
        {
            string name = Next(names, format.NameSize);
            ulong code = types.Number(format.TypeSize);
            (Storage storage, int size) = TypeOf(code, cursor.HasTags)
                ?? throw cursor.Damaged($"Its variable {Quote(name)} has the unknown type {code}");
            variables[i] = new(
                name,
                storage,
                size,
                Next(displayFormats, format.DisplayFormatSize),
                Next(valueLabelNames, format.NameSize),
                Next(labels, format.LabelSize)
            );
        }

        return variables;
    }

    private static (Storage, int Size)? TypeOf(ulong code, bool isTagged) =>
        (isTagged, code) switch
        {
            (false, >= 1 and <= 244) or (true, >= 1 and <= 2045) => (Storage.Str, (int)code),
            (false, 251) or (true, 65530) => (Storage.Byte, 1),
            (false, 252) or (true, 65529) => (Storage.Int, 2),
            (false, 253) or (true, 65528) => (Storage.Long, 4),
            (false, 254) or (true, 65527) => (Storage.Float, 4),
            (false, 255) or (true, 65526) => (Storage.Double, 8),
            (true, 32768) => (Storage.StrL, 8),
            _ => null,
        };
}
