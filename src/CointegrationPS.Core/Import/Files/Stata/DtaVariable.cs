namespace CointegrationPS.Import.Files.Stata;

/// <summary>
/// A column, as a .dta describes it. Only its display format, such as %tq, tells a date from a number.
/// </summary>
internal sealed record DtaVariable(
    string Name,
    Storage Storage,
    Range InRow,
    string DisplayFormat,
    string LabelSet,
    string Label
)
{
    public bool IsText => Storage is Storage.Str or Storage.StrL;

    /// <summary>Each property stands in a list of its own, with an entry for each variable.</summary>
    public static DtaVariable[] ReadAll(DtaCursor cursor, ulong count, DtaFormat format, DtaText text)
    {
        string[] Texts(string tag, int size) =>
            text.DecodeAll(cursor.Within(tag, () => cursor.Take(count, size)), size);

        int codeSize = cursor.HasTags ? 2 : 1;
        DtaCursor codes = cursor.Within("variable_types", () => cursor.Block(count, codeSize));
        string[] names = Texts("varnames", format.Name);
        cursor.Within("sortlist", () => cursor.Take(count + 1, format.VariableCount));
        string[] displayFormats = Texts("formats", format.DisplayFormat);
        string[] labelSets = Texts("value_label_names", format.Name);
        string[] labels = Texts("variable_labels", format.Label);

        DtaVariable[] variables = new DtaVariable[count];
        for (int i = 0, end = 0; i < variables.Length; i++)
        {
            (Storage storage, int size) = format.TypeOf((int)codes.Number(codeSize))
                ?? throw cursor.Damaged($"Its variable {Quote(names[i])} has an unknown type");
            Range inRow =
                end <= int.MaxValue - size ? end..(end += size) : throw cursor.Damaged("Its rows are too long");
            variables[i] = new(names[i], storage, inRow, displayFormats[i], labelSets[i], labels[i]);
        }

        return variables;
    }
}
