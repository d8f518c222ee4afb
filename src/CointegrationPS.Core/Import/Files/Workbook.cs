using System.IO.Compression;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using ExcelDataReader;

namespace CointegrationPS.Import.Files;

/// <summary>Reads .xlsx and .xls workbooks.</summary>
internal static class Workbook
{
    public static bool Recognises(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Without a name, the one worksheet that holds a table with the wanted columns.</summary>
    public static Table? Read(byte[] bytes, string source, string? worksheet, IReadOnlyList<string> wanted, Work work)
    {
        List<(string Name, List<GridRow> Rows)> sheets = ReadSheets(bytes, source, worksheet, work);
        string Names(IEnumerable<string> names) => ShowList(names.Select(Quote));
        Table? Build((string Name, List<GridRow> Rows) sheet) =>
            TableBuilder.Build(sheet.Rows, $"{source}, sheet {Quote(sheet.Name)}", null, wanted);
        if (worksheet is not null || sheets.Count == 1)
        {
            int index = sheets.FindIndex(sheet => worksheet is null || IsNamed(sheet.Name, worksheet));
            return index >= 0
                ? Build(sheets[index])
                : throw new CointegrationException(
                    ErrorId.InvalidArgument,
                    $"There is no worksheet {Quote(worksheet!)} in {source}. It has: "
                        + $"{Names(sheets.Select(sheet => sheet.Name))}."
                );
        }

        (string Name, Table? Table)[] tables =
        [
            .. sheets
                .Select(sheet => (sheet.Name, Table: Build(sheet)))
                .Where(sheet => sheet.Table is not null && HoldsSeries(sheet.Table)),
        ];

        // A sheet's first header is often its title rather than the name of a series.
        (string Name, Table? Table)[] matching =
            tables.Length == 1
                ? tables
                : [.. tables.Where(sheet => wanted.All(name => sheet.Table!.TryFind(name) is not null))];
        matching =
            matching.Length == 1
                ? matching
                : [.. matching.Where(sheet => wanted.Any(name => sheet.Table!.TryFind(name) > 0))];
        return tables.Length == 0 ? null
            : matching is [(_, Table only)] ? only
            : throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"Several worksheets of {source} hold data: "
                    + $"{Names(tables.Select(sheet => sheet.Name))}. Choose one with -WorksheetName."
            );
    }

    /// <summary>A page of contents has a stray number or two, but no column of them.</summary>
    private static bool HoldsSeries(Table table) =>
        Enumerable
            .Range(0, table.Names.Length)
            .Any(column => table.Survey(column).Count(cell => Cell.KindOf(cell) == CellKind.Number) >= 3);

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsNamed(string name, string wanted) =>
        name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    private static List<(string Name, List<GridRow> Rows)> ReadSheets(
        byte[] bytes,
        string source,
        string? worksheet,
        Work work
    )
    {
        try
        {
            if (IsZip(bytes))
            {
                using ZipArchive archive = new(new MemoryStream(bytes));
                ImportLimits.Check(
                    archive.Entries.Sum(entry => entry.Length),
                    ImportLimits.UnpackedWorkbookBytes,
                    source,
                    "bytes when unpacked"
                );
            }

            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(bytes),
                new ExcelReaderConfiguration { FallbackEncoding = TextDecoder.Legacy }
            );
            List<(string, List<GridRow>)> sheets = [];
            long cells = 0;
            do
            {
                List<GridRow> rows = [];
                while ((worksheet is null || IsNamed(reader.Name ?? "", worksheet)) && reader.Read())
                {
                    work.ThrowIfCancelled();
                    ImportLimits.Check(cells += Math.Max(1, reader.FieldCount), ImportLimits.Cells, source, "cells");
                    rows.Add(
                        new GridRow(
                            rows.Count + 1,
                            [
                                .. Enumerable
                                    .Range(0, reader.FieldCount)
                                    .Select(column => Cell.From(reader.GetValue(column))),
                            ]
                        )
                    );
                }

                sheets.Add((reader.Name ?? "", rows));
            } while (reader.NextResult());
            return sheets;
        }
        catch (Exception exception) when (exception is not (CointegrationException or OperationCanceledException))
        {
            // A damaged workbook can make the library throw almost anything.
            throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"{source} cannot be read as an Excel workbook ({exception.Message}). "
                    + "Unpack it if it is a zip archive, or save it again as .xlsx or CSV without a password."
            );
        }
    }
}
