using System.Collections;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>Data given as -X, -Y and -Control, and which of those the cmdlet takes.</summary>
internal sealed record ArrayInput(object? X, object? Y = null, IDictionary? Controls = null)
{
    public SeriesLabels Labels { get; init; } = SeriesLabels.Plain;

    public bool NeedsY { get; init; }

    public bool TakesControls { get; init; }

    public bool IsGiven => X is not null || Y is not null || Controls is not null;

    public SeriesSource[] Read(ReadOptions options)
    {
        Require.NotBoth(
            options is not { Names: [], TimeColumns: [], GroupColumns: [] },
            "An array in -X or -Y",
            "a parameter that names a column"
        );
        (string Name, object?[] Cells)[] columns =
        [
            (Labels.XName, Cells(X)),
            .. NeedsY ? [(Labels.YName, Cells(Y))] : Array.Empty<(string, object?[])>(),
            .. NamedControls(),
        ];
        if (
            Array.Find(columns, column => column.Cells.Length != columns[0].Cells.Length) is
            (string name, object?[] cells)
        )
        {
            throw new CointegrationException(
                ErrorId.UnequalLengths,
                $"X has {ShowCount(columns[0].Cells.Length, "value")} and {(name == "Y" ? name : Quote(name))} "
                    + $"has {cells.Length}; they must be equally long."
            );
        }

        object?[][] all = [.. columns.Select(column => column.Cells)];
        Table table = new("the input", [.. columns.Select(column => column.Name)], all)
        {
            IsOnlyValues = true,
            Origin = MissingMarks.Apply(all, options.MissingValues, new()),
        };
        Pick[] picks = [.. table.Columns.Select(new TableReader(table, options).At)];
        SeriesSource source = SeriesAssembly
            .Of(picks[0], NeedsY ? picks[1] : null, [.. picks.Skip(2)], options)
            .Sources[0];

        // The source itself stays unnamed, so that its failure ends the command.
        return [source.Named(Labels.Group) with { Group = null }];
    }

    private static object?[] Cells(object? values) =>
        values is null ? [] : [.. Arguments.Items(values).Select(Arguments.ToCell)];

    /// <summary>A plain hashtable's order differs between runs, and seeded results must not.</summary>
    private IEnumerable<(string Name, object?[] Cells)> NamedControls()
    {
        IEnumerable<(string Name, object?[] Cells)> named = (Controls?.Keys.Cast<object>() ?? []).Select(key =>
            (Cell.TextOf(Arguments.ToCell(key)), Cells(Controls![key]))
        );
        return Controls is Hashtable ? named.OrderBy(control => control.Name, StringComparer.OrdinalIgnoreCase) : named;
    }
}
