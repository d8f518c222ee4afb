using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Tests.Import;

/// <summary>Publishers' files, against the values that the README beside them gives.</summary>
public class RealFileTests
{
    [Theory]
    [InlineData("wdi-co2-per-capita.csv", null, "Spain", 55, "1960", 1.60659271055656, "2014", 5.03382448723757)]
    [InlineData("wdi-gdp-per-capita.csv", null, "ESP", 57, "1960", 396.392253337614, "2016", 26616.4881048468)]
    [InlineData("fred-dtb3-dot.csv", null, null, 16919 - 712, "1954-01-04", 1.33, "2018-11-08", 2.3)]
    [InlineData("fred-wti-empty.csv", null, null, 1613 - 68, "2020-01-02", 61.17, "2026-03-09", 94.65)]
    [InlineData("fred-brent-empty.csv", null, null, 1613 - 48, "2020-01-02", 67.05, "2026-03-09", 94.35)]
    [InlineData(
        "owid-co2-per-capita.csv",
        "Annual CO₂ emissions (per capita)",
        "Spain",
        194,
        "1830",
        0.0002809471,
        "2023",
        4.625513
    )]
    [InlineData("owid-gdp-per-capita.csv", null, "Spain", 747, "1", 886, "2022", 34123.387)]
    [InlineData("eurostat-sdg_08_10.tsv", null, "CLV10_EUR_HAB,B1GQ,ES", 23, "2000", 21460, "2022", 24580)]
    [InlineData("eurostat-sdg_08_10.tsv", "CLV10_EUR_HAB", "AL", 21, "2000", 1700, "2020", 3810)]
    [InlineData("eia-brent-daily.csv", null, null, 9958, "1987-05-20", 18.63, "2026-08-18", 95.29)]
    [InlineData("eia-wti-daily.csv", null, null, 10226, "1986-01-02", 25.56, "2026-08-18", 86.48)]
    [InlineData("eia-wti-month.xls", null, null, 391, "1986-01-15", 22.93, "2018-07-15", 70.98)]
    [InlineData("stata-wpi1.csv", "wpi", null, 124, "1960Q1", 30.7, "1990Q4", 116.2)]
    [InlineData("bundesbank-usd-eur.csv", null, null, 8505 - 2541, "1999-01-04", 1.1789, "2022-04-14", 1.0878)]
    [InlineData("cdiac-nation-1751-2014.csv", "9", "Spain", 65, "1950", 0.32, "2014", 1.38)]
    [InlineData("maddison-mpd2018.xlsx", "rgdpnapc", "Spain", 209 - 31, "1", 973, "2016", 30110)]
    [InlineData("statsmodels-macrodata.csv", "realcons", null, 203, "1959Q1", 1707.4, "2009Q3", 9256)]
    [InlineData("statsmodels-danish.csv", "lrm", null, 55, "1974Q1", 11.63255023, "1987Q3", 12.0152941)]
    [InlineData("carbon-panel.csv", "Co2PerHead", "Spain", 73, "1950", 1.1765989, "2022", 4.906229)]
    public void EachFileGivesItsRightAnswer(
        string file,
        string? column,
        string? group,
        int count,
        string from,
        double first,
        string to,
        double last
    )
    {
        var sample = Load(
                Shared($"real/{file}"),
                new()
                {
                    XColumns = column is null ? [] : [column],
                    Groups = group is null ? [] : [group],
                    Missing = MissingPolicy.Drop,
                }
            )
            .Single();
        Assert.Equal(
            (count, from, first, to, last),
            (sample.Length, Times(sample)[0], sample.X[0], Times(sample)[^1], sample.X[^1])
        );
    }

    [Theory]
    [InlineData("wdi-gdp-per-capita.csv", "wdi-co2-per-capita.csv", "Spain", 55)]
    [InlineData("owid-gdp-per-capita.csv", "owid-co2-per-capita.csv", "Spain", 193)]
    [InlineData("fred-brent-empty.csv", "fred-wti-empty.csv", null, 1518)]
    [InlineData("eia-brent-daily.csv", "eia-wti-daily.csv", null, 9781)]
    public void TwoDownloadsAreJoinedUnaidedWithFewNotes(string x, string y, string? group, int count)
    {
        var options = new ReadOptions { Groups = group is null ? [] : [group], Missing = MissingPolicy.Drop };
        Table Read(string file) => new FileFormat().Read(Shared($"real/{file}"), [], One);
        var sample = Clean(SeriesImport.FromTables([Read(x), Read(y)], options).Sources, options).Single();
        Assert.Equal(count, sample.Length);
        Assert.InRange(sample.Notes.Count, 1, 2);
    }

    [Fact]
    public void AWorksheetCanBeNamedAndMustBeWhenSeveralFit()
    {
        var path = Shared("real/maddison-mpd2018.xlsx");
        Assert.Equal(
            30110,
            Load(path, new() { XColumns = ["ESP"], Missing = MissingPolicy.Drop }, new(Worksheet: "rgdpnapc"))[0].X[^1]
        );
        Refuses("AmbiguousColumn", () => Load(path, new() { XColumns = ["ESP"] }), "-WorksheetName", "'Full data'");
    }

    [Fact]
    public void ThePapersFalseStepsAreFlaggedAndTheTrueSeriesIsNot()
    {
        IEnumerable<string> Notes(string column) =>
            Load(
                    Shared("paper/paper-vs-cdiac.csv"),
                    new()
                    {
                        XColumns = ["GdpPerHead"],
                        YColumns = column is null ? [] : [column],
                        LogX = true,
                        LogY = true,
                    }
                )
                .SelectMany(sample => sample.Notes);
        Assert.Collection(
            Notes("PaperExpLogy"),
            spain => Assert.Contains("jumps at 2002, 2008,", spain),
            france => Assert.Contains("jumps at 1967, 1985,", france)
        );
        Assert.Empty(Notes("CdiacCarbonPerHead"));
        Assert.Contains(
            "jumps at row 53, row 59,",
            Load(Shared("paper/Spain.txt"))[0].Notes.Single(note => note.Contains("jumps"))
        );
        Assert.Contains(
            "jumps at row 18, row 36,",
            Load(Shared("paper/France.txt"))[0].Notes.Single(note => note.Contains("jumps"))
        );
    }
}
