using System.IO.Compression;
using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Small workbooks, written part by part as ECMA-376 has them.</summary>
public class WorkbookTests
{
    /// <summary>Day 42,369 from 1904, and day 43,831 from 1900, is 1 January 2020.</summary>
    [Theory]
    [InlineData("true", true, 42369)]
    [InlineData("1", true, 42369)]
    [InlineData("true", false, 42369)]
    [InlineData("false", true, 43831)]
    [InlineData("false", false, 43831)]
    public void DatesCountFromTheWorkbooksEpoch(string date1904, bool formatted, int day)
    {
        var sheet = Sheet(Rows(i => $"<c s='{(formatted ? 1 : 0)}'><v>{day + i}</v></c>"));
        Assert.Equal("2020-01-01", Times(Read(Workbook([sheet], date1904))[0])[0]);
    }

    [Fact]
    public void TheStrictFormatIsRead()
    {
        var sample = Read(Workbook([Sheet(Rows(i => $"<c t='d' s='1'><v>2020-01-0{i + 1}</v></c>"))], strict: true))[0];
        Assert.Equal(("2020-01-04", 13), (Times(sample)[^1], sample.X[^1]));
    }

    [Fact]
    public void AHiddenSheetIsReadOnlyByName()
    {
        var (data, empty) = (Sheet(Rows(i => Number(2000 + i))), Sheet([Text("See the other sheet")]));
        Refuses("NoData", () => Read(Workbook([empty, data], hidden: 1)), "hidden", "'S1'");
        Assert.Equal(4, Read(Workbook([empty, data], hidden: 1), "S1")[0].Length);
        Assert.Equal("2000", Times(Read(Workbook([Sheet(Rows(i => Number(1900 + i))), data], hidden: 0))[0])[0]);
        Refuses("AmbiguousColumn", () => Read(Workbook([data, data])), "-WorksheetName");
    }

    [Fact]
    public void AMergedLabelHoldsForItsRows()
    {
        string[] rows =
        [
            Text("Year") + Text("Country") + Text("Price"),
            .. Enumerable
                .Range(0, 4)
                .Select(i => Number(2000 + (i % 2)) + (i % 2 == 0 ? Text($"Land {i}") : "<c/>") + Number(i)),
        ];
        var sheet = Sheet(rows) + "<mergeCells><mergeCell ref='B2:B3'/><mergeCell ref='B4:B5'/></mergeCells>";
        Assert.Equal(
            ["Land 0: 1", "Land 2: 3"],
            Read(Workbook([sheet])).Select(sample => $"{sample.Labels.Group}: {sample.X[1]}")
        );
    }

    [Theory]
    [InlineData("A1")]
    [InlineData("B3")]
    public void AMergeOfOneCellChangesNothing(string cell)
    {
        var sheet = Sheet(Rows(i => Number(2000 + i))) + $"<mergeCells><mergeCell ref='{cell}'/></mergeCells>";
        Assert.Equal([10, 11, 12, 13], Read(Workbook([sheet]))[0].X);
    }

    private static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    private static string Number(int value) => $"<c><v>{value}</v></c>";

    private static string[] Rows(Func<int, string> time) =>
        [Text("Date") + Text("Price"), .. Enumerable.Range(0, 4).Select(i => time(i) + Number(10 + i))];

    private static string Sheet(string[] rows) =>
        $"<sheetData>{string.Concat(rows.Select((cells, i) => $"<row r='{i + 1}'>{cells}</row>"))}</sheetData>";

    private static Sample[] Read(byte[] bytes, string? worksheet = null) =>
        Clean(
            SeriesImport.FromTable(new FileFormat(Worksheet: worksheet).Read(bytes, "'test'", [], One), new()).Sources,
            new ReadOptions()
        );

    private static byte[] Workbook(string[] sheets, string date1904 = "false", int hidden = -1, bool strict = false)
    {
        var (main, links) = strict
            ? (
                "http://purl.oclc.org/ooxml/spreadsheetml/main",
                "http://purl.oclc.org/ooxml/officeDocument/relationships"
            )
            : (
                "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
            );
        string Link(string id, string kind, string target) =>
            $"<Relationship Id='{id}' Type='{links}/{kind}' Target='{target}'/>";
        static string Links(string all) =>
            "<Relationships "
            + $"xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{all}</Relationships>";
        string Each(Func<int, string> part) => string.Concat(sheets.Select((_, i) => part(i)));
        var listed = Each(i =>
            $"<sheet name='S{i}' sheetId='{i + 1}' state='{(i == hidden ? "hidden" : "visible")}' r:id='s{i}'/>"
        );
        (string Name, string Xml)[] parts =
        [
            ("_rels/.rels", Links(Link("w", "officeDocument", "xl/workbook.xml"))),
            (
                "xl/_rels/workbook.xml.rels",
                Links(Link("f", "styles", "styles.xml") + Each(i => Link($"s{i}", "worksheet", $"worksheets/s{i}.xml")))
            ),
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{main}' xmlns:r='{links}'><workbookPr "
                    + $"date1904='{date1904}'/><sheets>{listed}</sheets></workbook>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet xmlns='{main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>"
            ),
            .. sheets.Select(
                (sheet, i) => ($"xl/worksheets/s{i}.xml", $"<worksheet xmlns='{main}'>{sheet}</worksheet>")
            ),
        ];
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
