using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import;

/// <summary>Reads a file as the import would, but describes what it finds, and goes on past a fault.</summary>
internal static class LayoutSurvey
{
    /// <summary>Where no one worksheet stands out, all are described.</summary>
    public static ColumnLayout[] Of(string path, FileFormat format, ReadOptions options, Work work)
    {
        string[] wanted = [.. options.XColumns, .. options.YColumns];
        ColumnLayout[] OfSheet(string? worksheet)
        {
            List<string> problems = [];
            return Describe(
                (format with { Worksheet = worksheet, Problems = problems }).Read(path, wanted, work),
                path,
                options,
                problems
            );
        }

        string[] sheets = format.Worksheet is null ? FileFormat.WorksheetsOf(path, work) : [];
        string? chosen = sheets is []
            ? format.Worksheet
            : Attempt(() => format.Read(path, wanted, work), [])?.Origin.Worksheet;
        sheets = chosen is null ? sheets : [];
        ColumnLayout[] ofAll = [.. sheets.SelectMany(sheet => Attempt(() => OfSheet(sheet), []) ?? [])];
        return ofAll.Length > 0 ? ofAll : OfSheet(chosen);
    }

    public static ColumnLayout[] Describe(Table table, string path, ReadOptions options, List<string> problems)
    {
        TableReader reader = new(table, options);
        int[] times = Attempt(() => reader.Columns(series => series.TimeColumns), problems) ?? [];
        int[] groups = Attempt(() => reader.Columns(series => series.GroupColumns), problems) ?? [];
        HashSet<int> values = [.. Attempt(() => reader.ValueColumns, problems) ?? []];
        SeriesSource[] sources = Attempt(() => SeriesImport.FromTable(table, options).Sources, problems) ?? [];
        Data.Sample? first = sources
            .Select(source => Attempt(() => SeriesCleaner.Clean(source.Read(), options), problems))
            .ToList()
            .FirstOrDefault();
        string RoleOf(int column) =>
            times.Contains(column) ? "Time"
            : groups.Contains(column) ? "Group"
            : values.Contains(column) ? "Value"
            : "Other";

        ColumnLayout file = new()
        {
            Path = path,
            Worksheet = table.Origin.Worksheet,
            Encoding = table.Origin.Encoding,
            Delimiter = DelimitedText.NameOf(table.Origin.Delimiter),
            Shape = table.Origin.Shape,
            HeaderRow = table.Origin.HeaderLine,
            FirstRow = table.LineOf(0),
            LastRow = table.LineOf(table.RowCount - 1),
            Problem = problems.FirstOrDefault(),
            Notes = new(first?.Labels.Notes ?? Attempt(() => reader.Notes.ToList(), problems) ?? table.Notes),
        };
        ColumnLayout OfColumn(string name, int column)
        {
            (int count, object? earliest, object? latest) = (0, null, null);
            foreach (object? cell in table[column])
            {
                if (!Cell.IsMissing(cell))
                {
                    (count, earliest, latest) = (count + 1, earliest ?? cell, cell);
                }
            }

            return file with
            {
                Name = name,
                Label = table.DeclaredOf(column).Label,
                Position = column + 1,
                Role = RoleOf(column),
                Kind = table.KindOf(column) == CellKind.Missing ? "Empty" : table.KindOf(column).ToString(),
                Count = count,
                First = count == 0 ? null : Cell.TextOf(earliest),
                Last = count == 0 ? null : Cell.TextOf(latest),
            };
        }

        return [.. table.Names.Select(OfColumn)];
    }

    private static T? Attempt<T>(Func<T?> step, List<string> problems)
        where T : class
    {
        try
        {
            return step();
        }
        catch (CointegrationException failure)
        {
            problems.Add(failure.Message);
            return null;
        }
    }
}
