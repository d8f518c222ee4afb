using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>What a cmdlet takes of a series that is already read, as imported points and results bring one.</summary>
internal sealed record ColumnChoice(ReadOptions Options, bool NeedsY, bool TakesControls)
{
    public bool IsWithin(Sample sample) =>
        Options.Names.All(name => Ask(sample.Columns(), name).Found.All(found => Has(sample.Columns(), found)));

    /// <summary>One series, or one for each column of a list or wildcard.</summary>
    public SeriesSource[] Sources(Sample sample, Func<ColumnChoice, RawSeries> read)
    {
        Control[] columns = sample.Columns();
        Roles<string>.Asked[] Asked(IEnumerable<string> names) => [.. names.Select(name => Ask(columns, name))];
        ColumnChoice Of(Roles<string> roles) =>
            this with
            {
                Options = Options with
                {
                    XColumns = [roles.X!],
                    YColumns = roles.Y is null ? [] : [roles.Y],
                    ControlColumns = roles.Controls,
                },
            };
        Roles<string>[] all = Roles<string>.Assign(
            Asked(Options.XColumns.DefaultIfEmpty("X")),
            Asked(NeedsY ? Options.YColumns.DefaultIfEmpty("Y") : []),
            Asked(Options.ControlColumns),
            name => Find(columns, name)?.Name ?? name,
            name => name
        );
        return Array.ConvertAll(all, roles =>
            new SeriesSource(sample.Labels.Group, () => read(Of(roles)), []).Qualified(roles.Name)
        );
    }

    /// <summary>The columns are x, y and the controls.</summary>
    public RawSeries From(Control[] columns, TimePoint[] times, SeriesLabels labels)
    {
        RawSeries rows = new(labels, times, [], null, row => $"row {row + 1} of the input");

        // In an expression WTI is the price, also where only its logarithm is held.
        Control Part(string name) =>
            name is not ("X" or "x" or "Y" or "y")
            && Column(name) is { IsLogged: true } logged
            && LabelText.AreAlike(name, logged.OriginalName)
                ? new(name, Array.ConvertAll(logged.Values, Math.Exp))
                : Column(name);
        Control? Derived(string name) =>
            ColumnFormula.Of(name) is ColumnFormula formula
                ? formula.Apply([.. formula.Names.Select(Part)], rows, Options.Range)
                : null;
        Control Column(string name) =>
            (Find(columns, name) ?? Derived(name)) switch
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
        Control x = Column(Options.XColumns[0]);
        Control? y = NeedsY ? Column(Options.YColumns[0]) : null;
        Control[] carried = [.. columns[2..].Where(control => control != x && control != y)];
        labels = WithoutControls(labels, [.. carried.Select(control => control.Name)]) with
        {
            LaterX = x == columns[0] ? labels.LaterX : null,
        };
        return (rows with { Labels = labels }).Of(
            x,
            y,
            !TakesControls ? []
                : Options.ControlColumns is [] ? carried
                : Array.ConvertAll(Options.ControlColumns, name => ByName(carried, name) ?? Column(name))
        );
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

    private static bool Has(Control[] columns, string name) =>
        Find(columns, name) is not null
        || ColumnFormula.Of(name)?.Names.All(part => Find(columns, part) is not null) == true;

    /// <summary>Whatever they are called, x and y are known as X and Y.</summary>
    private Roles<string>.Asked Ask(Control[] columns, string name)
    {
        string Known(Control column) =>
            column == columns[0] ? "X"
            : column == columns[1] ? "Y"
            : column.Name;
        Predicate<string> matches = Options.Wildcard(name);
        return Find(columns, name) is Control found ? new(name, [Known(found)])
            : !Has(columns, name)
            && Array.FindAll(columns, column =>
                column.Values is [_, ..] && (matches(column.Name) || matches(column.OriginalName))
            )
                is [_, ..] several
                ? new(name, Array.ConvertAll(several, Known), IsWildcard: true)
            : new(name, [name]);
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
