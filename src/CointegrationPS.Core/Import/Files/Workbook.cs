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
    public static Table? Read(byte[] bytes, TableRequest request)
    {
        string? worksheet = request.Format.Worksheet;
        List<Sheet> sheets = ReadSheets(bytes, request, worksheet);
        CointegrationException Choice(ErrorId id, string problem, List<Sheet> some) =>
            new(id, $"{request.Source} has {problem}. Give -WorksheetName one of: {ShowList(some.Select(Shown))}.");
        if (worksheet is not null || sheets.Count == 1)
        {
            return sheets.Find(sheet => IsWanted(sheet.Name, worksheet)) is Sheet named
                ? named.Table.Value
                : throw Choice(ErrorId.InvalidArgument, $"no worksheet {Quote(worksheet!)}", sheets);
        }

        List<Sheet> filled = sheets.FindAll(sheet => !sheet.IsHidden && HoldsSeries(sheet.Table.Value));
        if (filled is [] && sheets.FindAll(sheet => sheet.IsHidden) is [_, ..] hidden)
        {
            throw Choice(ErrorId.NoData, "no data, unless in a hidden worksheet", hidden);
        }

        // A sheet's first header is often its title rather than the name of a series.
        bool HasBeyondTitle(Table table) => request.Wanted.Any(name => table.FindAll(name) is not [0]);
        List<Table> tables = filled.ConvertAll(sheet => sheet.Table.Value!);
        List<Table> matching = tables is [_] ? tables : tables.FindAll(table => request.Wanted.All(table.Has));
        return tables is [] ? null
            : (matching is [_] ? matching : matching.FindAll(HasBeyondTitle)) is [Table only] ? only
            : throw Choice(ErrorId.AmbiguousColumn, "data in several worksheets", filled);
    }

    public static string[] SheetNames(byte[] bytes, TableRequest request) =>
        [.. ReadSheets(bytes, request, worksheet: "").Select(sheet => sheet.Name)];

    private static string Shown(Sheet sheet) => Quote(sheet.Name);

    /// <summary>A page of contents has a stray number or two, but no column of them.</summary>
    private static bool HoldsSeries(Table? table) =>
        table is not null
        && table.Columns.Any(column => table.Survey(column).Count(cell => Cell.KindOf(cell) == CellKind.Number) >= 3);

    private static bool IsWanted(string name, string? wanted) =>
        wanted is null || name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    private static List<Sheet> ReadSheets(byte[] bytes, TableRequest request, string? worksheet)
    {
        try
        {
            // This also registers the code pages, which the configuration needs as it is made.
            System.Text.Encoding legacy = TextDecoder.Legacy;
            ExcelReaderConfiguration settings = new() { FallbackEncoding = legacy };
            WorkbookPackage package = WorkbookPackage.Open(bytes, request);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(package.Bytes), settings);
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                string name = reader.Name ?? "";
                List<GridRow> rows = [];
                while (IsWanted(name, worksheet) && reader.Read())
                {
                    request.Limit(cells += Math.Max(1, reader.FieldCount), ImportLimits.Cells, "cells");
                    IEnumerable<object?> values = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue);
                    rows.Add(new GridRow(rows.Count + 1, [.. values.Select(Cell.From)]));
                }

                FillMerged(rows, reader.MergeCells ?? []);
                bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
                TableRequest ofSheet = request with { Source = $"{request.Source}, sheet {Quote(name)}" };
                TableOrigin origin = new() { Worksheet = name, CountsFrom1904 = package.CountsFrom1904 };
                sheets.Add(new(name, isHidden, new(() => TableBuilder.Build(rows, ofSheet, origin))));
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception exception) when (exception is not (CointegrationException or OperationCanceledException))
        {
            // A damaged workbook can make the library throw almost anything.
            throw request.Unreadable(
                $"cannot be read as an Excel workbook ({exception.Message}). "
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

    private sealed record Sheet(string Name, bool IsHidden, Lazy<Table?> Table);
}
