using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Files that have their newest row first, and times that only the right code page shows.</summary>
public class CodePageTests
{
    private const string Russian = "Месяц,Цена\nфевраль 2020,4\nянварь 2020,3\nдекабрь 2019,2\nноябрь 2019,1";

    [Theory]
    [InlineData("gb18030", "年", "月")]
    [InlineData("shift_jis", "年", "月")]
    [InlineData("euc-jp", "年", "月")]
    [InlineData("big5", "年", "月")]
    [InlineData("ks_c_5601-1987", "년 ", "월")]
    public void EastAsianDatesShowTheirCodePage(string encoding, string year, string month)
    {
        var rows = Enumerable.Range(1, 4).Reverse().Select(i => $"2020{year}{i}{month},{i}");
        var sample = Read($"{month},Price\n{string.Join('\n', rows)}", encoding, new(), new());
        Assert.Equal([1, 2, 3, 4], sample.X);
        Assert.Equal("2020-01", Times(sample)[0]);
        Assert.Contains(sample.Notes, note => note.Contains($"read as {encoding}"));
    }

    [Fact]
    public void UnknownTimesThatRunBackwardsAreRefused()
    {
        Refuses("InvalidTime", () => Read(Russian, "windows-1251", new(), new()), "newest first", "-Encoding");
        Refuses("InvalidTime", () => Parse("When,x\nwinter 2021,3\nsummer 2020,2\nwinter 2020,1\nsummer 2019,0"));
    }

    [Fact]
    public void SoAreThoseOfAPanelButNotThoseThatRunForwards()
    {
        static string Panel(params int[] years) =>
            "Country,When,x\n"
            + string.Join('\n', from land in "AB" from year in years select $"{land},spring {year},{year - 2018}");
        Refuses("InvalidTime", () => Parse(Panel(2021, 2020, 2019)), "newest first");
        Assert.Equal([1, 2, 3], Parse(Panel(2019, 2020, 2021))[1].X);
    }

    [Fact]
    public void AGarbledTimeNamesTheEncoding() =>
        Refuses(
            "InvalidTime",
            () => Read(Russian, "windows-1251", new(), new() { TimeColumns = ["1"] }),
            "windows-1252",
            "-Encoding"
        );

    [Fact, Trait("Kind", "Culture")]
    public void OemIsTheCulturesConsoleCodePage()
    {
        ReadOptions options = new() { Culture = new("ru-RU"), TimeColumns = ["Месяц"] };
        var sample = Read(Russian, "cp866", new(Encoding: TextDecoder.Named("oem", options.Culture)), options);
        Assert.Equal([1, 2, 3, 4], sample.X);
    }

    private static Sample Read(string text, string encoding, FileFormat format, ReadOptions options)
    {
        var table = format.Read(TextDecoder.Named(encoding).GetBytes(text), "'test'", [], One);
        return Clean(SeriesImport.FromTable(table, options).Sources, options)[0];
    }
}
