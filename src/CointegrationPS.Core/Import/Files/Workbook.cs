using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using ExcelDataReader;

namespace CointegrationPS.Import.Files;

/// <summary>Reads .xlsx and .xls workbooks.</summary>
internal static class Workbook
{
    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        Archive.IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Without a name, the one visible worksheet that holds a table with the wanted columns.</summary>
    public static Table? Read(byte[] bytes, TableRequest request, string? worksheet, Work work)
    {
        static string Names(IEnumerable<Sheet> some) => ShowList(some.Select(sheet => Quote(sheet.Name)));
        List<Sheet> sheets = ReadSheets(bytes, request.Source, worksheet, work);
        if (worksheet is not null || sheets.Count == 1)
        {
            return sheets.Find(sheet => worksheet is null || IsNamed(sheet.Name, worksheet)) is Sheet named
                ? named.Build(request)
                : throw new CointegrationException(
                    ErrorId.InvalidArgument,
                    $"There is no worksheet {Quote(worksheet!)} in {request.Source}. It has: {Names(sheets)}."
                );
        }

        Table[] tables =
        [
            .. sheets
                .Where(sheet => !sheet.IsHidden)
                .Select(sheet => sheet.Build(request))
                .OfType<Table>()
                .Where(HoldsSeries),
        ];
        if (tables.Length == 0 && sheets.FindAll(sheet => sheet.IsHidden) is [_, ..] hidden)
        {
            throw new CointegrationException(
                ErrorId.NoData,
                $"No visible worksheet of {request.Source} holds data. To read a hidden one ({Names(hidden)}), "
                    + "give -WorksheetName."
            );
        }

        // A sheet's first header is often its title rather than the name of a series.
        Table[] matching = tables.Length == 1 ? tables : Array.FindAll(tables, table => request.Wanted.All(table.Has));
        matching =
            matching.Length == 1
                ? matching
                : Array.FindAll(matching, table => request.Wanted.Any(name => table.FindAll(name) is not [0]));
        return tables.Length == 0 ? null
            : matching is [Table only] ? only
            : throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"Several worksheets of {request.Source} hold data: "
                    + $"{ShowList(tables.Select(table => Quote(table.Origin.Worksheet!)))}. "
                    + "Choose one with -WorksheetName."
            );
    }

    public static string[] SheetNames(byte[] bytes, string source, Work work) =>
        [.. ReadSheets(bytes, source, worksheet: "", work).Select(sheet => sheet.Name)];

    /// <summary>A page of contents has a stray number or two, but no column of them.</summary>
    private static bool HoldsSeries(Table table) =>
        table.Columns.Any(column => table.Survey(column).Count(cell => Cell.KindOf(cell) == CellKind.Number) >= 3);

    private static bool IsNamed(string name, string wanted) =>
        name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    private static List<Sheet> ReadSheets(byte[] bytes, string source, string? worksheet, Work work)
    {
        try
        {
            // This also registers the code pages, which the configuration needs as it is made.
            System.Text.Encoding legacy = TextDecoder.Legacy;
            WorkbookPackage package = WorkbookPackage.Open(bytes, source, work);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(package.Bytes),
                new ExcelReaderConfiguration { FallbackEncoding = legacy }
            );
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                List<GridRow> rows = [];
                while ((worksheet is null || IsNamed(reader.Name ?? "", worksheet)) && reader.Read())
                {
                    work.ThrowIfCancelled();
                    ImportLimits.Check(cells += Math.Max(1, reader.FieldCount), ImportLimits.Cells, source, "cells");
                    IEnumerable<object?> values = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue);
                    rows.Add(new GridRow(rows.Count + 1, [.. values.Select(Cell.From)]));
                }

                FillMerged(rows, reader.MergeCells ?? []);
                bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
                sheets.Add(new Sheet(reader.Name ?? "", rows, isHidden, package.CountsFrom1904));
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception exception) when (exception is not (CointegrationException or OperationCanceledException))
        {
            // A damaged workbook can make the library throw almost anything.
            throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"{source} cannot be read as an Excel workbook ({exception.Message}). "
                    + "Save it again as .xlsx or CSV without a password."
            );
        }
    }

    /// <summary>
    /// A label or year that is merged down a column holds for each of its rows. A merged value does not.
    /// </summary>
    private static void FillMerged(List<GridRow> rows, CellRange[] merged)
    {
        // A merge of one cell has no colon, and the library then puts it at row -1.
        bool RunsDown(CellRange range) => range.FromColumn == range.ToColumn && range.FromRow < range.ToRow;
        foreach (CellRange range in merged.Where(range => RunsDown(range) && range.FromRow < rows.Count))
        {
            object? label = rows[range.FromRow][range.FromColumn];
            bool isLabel = Cell.KindOf(label) == CellKind.Text || (Cell.IsYear(label) && range.FromColumn < 2);
            for (int row = range.FromRow + 1; isLabel && row <= Math.Min(range.ToRow, rows.Count - 1); row++)
            {
                rows[row].Cells[range.FromColumn] = label;
            }
        }
    }

    private sealed record Sheet(string Name, List<GridRow> Rows, bool IsHidden, bool CountsFrom1904)
    {
        public Table? Build(TableRequest request) =>
            TableBuilder.Build(
                Rows,
                request with
                {
                    Source = $"{request.Source}, sheet {Quote(Name)}",
                    Origin = new TableOrigin { Worksheet = Name, CountsFrom1904 = CountsFrom1904 },
                }
            );
    }
}
