using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace CointegrationPS.Reporting.Papers;

/// <summary>A table for a paper as a Word document. Its library is loaded only when one is written.</summary>
internal static class WordTable
{
    /// <summary>In twentieths of a point: what A4 and Letter both leave between margins of an inch.</summary>
    private const int TextWidth = 9000;

    private const int WidthOfNames = 2400;
    private const int WidestColumn = 2200;
    private const int PointsInCells = 9;

    public static byte[] Write(PaperTable[] tables)
    {
        using MemoryStream bytes = new();
        using (WordprocessingDocument file = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            Body body = new();
            foreach (PaperTable table in tables)
            {
                body.Append(Caption(table.Title), Grid(table), Note(table.Note));
            }

            body.Append(
                new SectionProperties(
                    new PageMargin
                    {
                        Top = 1440,
                        Bottom = 1440,
                        Left = 1440,
                        Right = 1440,
                        Header = 720,
                        Footer = 720,
                        Gutter = 0,
                    }
                )
            );
            file.AddMainDocumentPart().Document = new Document(body);
        }

        return bytes.ToArray();
    }

    private static Paragraph Caption(string title) =>
        new(
            new ParagraphProperties(new KeepNext(), new SpacingBetweenLines { After = "120" }),
            Words(title, points: 11, isBold: true)
        );

    private static Paragraph Note(string note) =>
        new(new ParagraphProperties(new SpacingBetweenLines { Before = "80", After = "360" }), Words(note, points: 8));

    private static Table Grid(PaperTable table)
    {
        int[] widths =
        [
            WidthOfNames,
            .. Enumerable.Repeat(
                Math.Min(WidestColumn, (TextWidth - WidthOfNames) / table.ColumnCount),
                table.ColumnCount
            ),
        ];
        Table grid = new(
            new TableProperties(
                new TableWidth { Type = TableWidthUnitValues.Dxa, Width = $"{widths.Sum()}" },
                new TableBorders(
                    new TopBorder { Val = BorderValues.Single, Size = 10 },
                    new BottomBorder { Val = BorderValues.Single, Size = 10 }
                ),
                new TableLayout { Type = TableLayoutValues.Fixed }
            ),
            new TableGrid(widths.Select(width => new GridColumn { Width = $"{width}" }))
        );
        foreach ((int part, PaperTable.Row[] rows) in table.Parts.Index())
        {
            foreach ((int index, PaperTable.Row row) in rows.Index())
            {
                TableRow line = part == 0 ? new(new TableRowProperties(new TableHeader())) : new();
                string[] cells = [row.Name, .. row.Cells.Select(cell => row.IsNumeric ? cell.Replace('-', '−') : cell)];
                for (int column = 0; column < cells.Length; column++)
                {
                    line.Append(
                        Cell(cells[column], widths[column], isName: column == 0, isUnderRule: part > 0 && index == 0)
                    );
                }

                grid.Append(line);
            }
        }

        return grid;
    }

    private static TableCell Cell(string text, int width, bool isName, bool isUnderRule)
    {
        TableCellProperties look = new(new TableCellWidth { Type = TableWidthUnitValues.Dxa, Width = $"{width}" });
        if (isUnderRule)
        {
            look.Append(new TableCellBorders(new TopBorder { Val = BorderValues.Single, Size = 4 }));
        }

        ParagraphProperties layout = new(
            new KeepNext(),
            new SpacingBetweenLines { Before = "20", After = "20" },
            new Justification { Val = isName ? JustificationValues.Left : JustificationValues.Center },
            new ParagraphMarkRunProperties(new FontSize { Val = $"{2 * PointsInCells}" })
        );
        return new(look, new Paragraph(layout, Words(text, PointsInCells)));
    }

    private static Run Words(string text, int points, bool isBold = false) =>
        new(
            new RunProperties
            {
                RunFonts = new() { Ascii = "Times New Roman", HighAnsi = "Times New Roman" },
                Bold = isBold ? new() : null,
                FontSize = new() { Val = $"{2 * points}" },
                FontSizeComplexScript = new() { Val = $"{2 * points}" },
            },
            new Text(LeftToRight.Kept(text)) { Space = SpaceProcessingModeValues.Preserve }
        );
}
