using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Binding;

/// <summary>What a cmdlet takes of a series that is already read, as imported points and results bring one.</summary>
internal sealed record ColumnChoice(ReadOptions Options, bool NeedsY, bool TakesControls)
{
    public bool IsWithin(Sample sample) =>
        Options
            .ControlColumns.Append(Options.XColumn)
            .Append(Options.YColumn)
            .OfType<string>()
            .All(name => Find(sample.Columns(), name) is not null);

    /// <summary>The columns are x, y and the controls.</summary>
    public RawSeries From(Control[] columns, TimePoint[] times, SeriesLabels labels)
    {
        Control Column(string name) =>
            Find(columns, name) switch
            {
                { Values: [_, ..] } found => found,
                null => throw new CointegrationException(
                    ErrorId.ColumnNotFound,
                    $"There is no column {Quote(name)} in the input. Its columns are: "
                        + $"{ShowList(columns.Select(column => Quote(column.Name)))}."
                ),
                _ => throw new CointegrationException(
                    ErrorId.ColumnNotFound,
                    $"Only one series ({Quote(labels.XName)}) was imported, and y is needed too. "
                        + "Import with -YColumn or -YPath."
                ),
            };
        Control x = Column(Options.XColumn ?? "X");
        Control? y = NeedsY ? Column(Options.YColumn ?? "Y") : null;
        Control[] carried = [.. columns[2..].Where(control => control != x && control != y)];
        labels = WithoutControls(labels, [.. carried.Select(control => control.Name)]) with
        {
            XName = x.Name,
            XIsLogged = x.IsLogged,
            YName = (y ?? columns[1]).Name,
            YIsLogged = (y ?? columns[1]).IsLogged,
            LaterX = x == columns[0] ? labels.LaterX : null,
        };
        return new RawSeries(labels, times, x.Values, y?.Values, i => $"row {i + 1} of the input")
        {
            Controls =
                !TakesControls ? []
                : Options.ControlColumns is [] ? carried
                : Array.ConvertAll(Options.ControlColumns, name => ByName(carried, name) ?? Column(name)),
        };
    }

    /// <summary>Says so if the cmdlet leaves out the controls that the data carry.</summary>
    public SeriesLabels WithoutControls(SeriesLabels labels, string[] carried)
    {
        string ignored = $"This cmdlet looks at y against x alone, without the controls ({ShowList(carried)}).";
        return NeedsY && !TakesControls && carried is [_, ..]
            ? labels with
            {
                Notes = [.. labels.Notes, ignored],
            }
            : labels;
    }

    private static Control? Find(Control[] columns, string name) =>
        name switch
        {
            "X" or "x" => columns[0],
            "Y" or "y" => columns[1],
            _ => ByName(columns, name),
        };

    private static Control? ByName(Control[] columns, string name) =>
        Array.Find(columns, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? Array.Find(columns, column => column.OriginalName.Equals(name, StringComparison.OrdinalIgnoreCase));
}
