using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Splits rows that have one time each into their groups' series. Columns that are not given are found.
/// </summary>
internal sealed class TableSeries(Table table, ReadOptions options, int[] givenTimes, int[] givenGroups)
{
    public int[] TimeColumns { get; } = givenTimes is [] && !table.IsOnlyValues ? ColumnFinder.Time(table) : givenTimes;

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns => ColumnFinder.Values(table, [.. TimeColumns, .. givenGroups]);

    /// <summary>A wide table with one row has no repeated times to show which column is the group.</summary>
    public int[] GroupColumns =>
        field ??=
            givenGroups.Length > 0 || table.IsOnlyValues ? givenGroups
            : GroupFinder.Find(table, Rows, Times) is [_, ..] found ? found
            : [.. table.TextColumns.Take(options.Groups.Length > 0 && table.Origin.Shape == "Wide" ? 1 : 0)];

    /// <summary>For each column of text or groups, the rows that have each of its labels.</summary>
    public ILookup<string, int>[] ByLabel => field ??= [.. table.TextColumns.Union(GroupColumns).Select(RowsByLabel)];

    private TimeColumn? Times
    {
        get => field ??= TimeColumns is [] ? null : new(table, TimeColumns, options);
        init;
    }

    private int[] Rows
    {
        get => field ??= [.. Enumerable.Range(0, table.RowCount).Where(row => Times?.IsOtherFrequency(row) != true)];
        init;
    }

    private Dictionary<int, NumberColumn> Numbers { get; init; } = [];

    private GroupRows[] Groups => field ??= GroupRows.Split(table, Rows, GroupColumns, options);

    /// <summary>Columns of labels that were not taken for groups.</summary>
    private Interleaving[] Ungrouped => field ??= GroupColumns is [] ? [.. Interleaving.Of(table, Rows, Times)] : [];

    /// <summary>
    /// What speaks against this reading of the rows, with the column that does so unless it is a series.
    /// </summary>
    private (int Column, Ambiguity? Doubt)[] Doubts =>
        field ??= [.. FindDoubts().Where(entry => entry.Doubt is not null)];

    /// <summary>The column of other times that may date the values on its right, if there is one.</summary>
    private int[] OtherTime =>
        field ??= Times is null || givenTimes.Length > 0 ? [] : OtherTimes.InDoubt(table, TimeColumns);

    public TableSeries Labelled(string label) =>
        new(table, options, givenTimes, givenGroups)
        {
            Times = Times,
            Numbers = Numbers,
            Rows = [.. ByLabel.First(labels => labels.Contains(label))[label]],
        };

    /// <summary>The first pick becomes x, and the others its controls.</summary>
    public SeriesSource[] Read(Pick[] picks)
    {
        int[] read = Array.ConvertAll(picks, pick => pick.Column);
        IEnumerable<Ambiguity> ofTimes = OtherTime
            .Where(other => other < read.Max())
            .Select(other => OtherTimes.Doubt(table, TimeColumns[0], other, read.Max()));
        IEnumerable<Ambiguity> ofRows = Doubts.ExceptBy(read, entry => entry.Column).Select(entry => entry.Doubt!);
        string[] notes = [.. Notes(read.Length), .. table.Doubts.Concat(ofTimes).Concat(ofRows).Select(Settle)];
        ValueColumn[] columns = Array.ConvertAll(picks, pick => new ValueColumn(
            table,
            pick,
            options,
            NumbersOf(pick.Column)
        ));
        return
        [
            .. Groups.Select(group => new SeriesSource(
                group.Name,
                () => Read(group, columns, [.. notes]),
                group.Codes,
                group.Labels
            )),
        ];
    }

    /// <summary>Piped objects with nothing but their values have no time that could have been missed.</summary>
    public IEnumerable<string> Notes(int columnsRead = 0)
    {
        bool mayHaveTimes =
            table.IsFromFile || (!table.IsOnlyValues && table.Names.Length > columnsRead + GroupColumns.Length);
        string[] ofOrder = (Times, options.NewestFirst) switch
        {
            (not null, true) => ["-NewestFirst has no effect on rows that have times."],
            (null, false) when mayHaveTimes =>
            [
                $"No time was recognised in {table.Source}, so its rows are taken in their order, oldest first. "
                    + "If it has times, name them with -TimeColumn.",
            ],
            _ => [],
        };
        return [.. ofOrder, .. table.Notes, .. Times?.Notes ?? []];
    }

    private RawSeries Read(GroupRows group, ValueColumn[] columns, List<string?> notes)
    {
        int[] rows = group.Rows;
        TimePoint Position(int place) => new(TimeUnit.Row, options.NewestFirst ? rows.Length - place : place + 1);
        TimePoint[] times = FirstDays.Marked([.. rows.Select((row, place) => Times?[row] ?? Position(place))]);
        Control[] values = [.. columns.Select(column => column.Read(rows, times, notes))];
        IEnumerable<Ambiguity?> doubts = Ungrouped.SelectMany(
            _ => values,
            (labels, own) => labels.IfSeveral(own.Values, own.Name)
        );
        SeriesLabels labels = new(group.Name, values[0].Name, "Y")
        {
            Notes = [.. notes.OfType<string>(), .. doubts.OfType<Ambiguity>().Take(1).Select(Settle)],
            TimeColumns = Array.ConvertAll(TimeColumns, time => table.Names[time]),
        };
        RawSeries series = new(labels, times, values[0].Values, null, i => table.Place(rows[i]), values[1..]);
        return FrequencyConverter.Apply(RepeatedTimes.Settle(series, options), options);
    }

    private IEnumerable<(int Column, Ambiguity? Doubt)> FindDoubts()
    {
        if (Times is not null && givenGroups is [] && GroupColumns is [int found])
        {
            yield return (-1, GroupFinder.IfSplit(table, found, Array.ConvertAll(Groups, group => group.Rows), Times));
        }

        foreach (int column in Times is null && !table.IsOnlyValues ? table.Columns : [])
        {
            Ambiguity? ofOrder = options.NewestFirst ? null : UntimedRows.IfBackwards(table, column);
            yield return (column, ofOrder ?? (GroupColumns is [] ? UntimedRows.IfStacked(table, column, Rows) : null));
        }
    }

    private NumberColumn NumbersOf(int column) =>
        Numbers.GetValueOrDefault(column)
        ?? (Numbers[column] = new(table, column, options.Culture, table.DeclaredOf(column).Labelled?.Numbers));

    private string Settle(Ambiguity doubt) => doubt.Settle(options.AsWritten);

    private ILookup<string, int> RowsByLabel(int column) =>
        Rows.ToLookup(row => LabelText.Of(table.LabelsOf(column)[row]), StringComparer.OrdinalIgnoreCase);
}
