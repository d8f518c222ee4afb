using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>Files that have their newest row first, and times that only the right code page shows.</summary>
public class CodePageTests
{
    private const string Russian = "Месяц,Цена\nфевраль 2020,4\nянварь 2020,3\nдекабрь 2019,2\nноябрь 2019,1";
    private static readonly FileFormat Western = new(Encoding: TextDecoder.Legacy);

    [Theory]
    [InlineData("gb18030", "年", "月")]
    [InlineData("shift_jis", "年", "月")]
    [InlineData("euc-jp", "年", "月")]
    [InlineData("big5", "年", "月")]
    [InlineData("ks_c_5601-1987", "년 ", "월")]
    public void EastAsianDatesNeedTheirCodePage(string encoding, string year, string month)
    {
        var rows = Enumerable.Range(1, 4).Reverse().Select(i => $"2020{year}{i}{month},{i}");
        var text = $"Month,Price\n{string.Join('\n', rows)}";
        Refuses("UnreadableFile", () => Read(text, encoding, new(), new()), "Line 2", "-Encoding");
        var sample = Read(text, encoding, new(Encoding: TextDecoder.Named(encoding)), new());
        Assert.Equal([1, 2, 3, 4], sample.X);
        Assert.Equal("2020-01", Times(sample)[0]);
    }

    [Fact]
    public void AnotherScriptNeedsItsCodePage() =>
        Refuses("UnreadableFile", () => Read(Russian, "windows-1251", new(), new()), "Line 1", "-Encoding");

    [Theory]
    [InlineData("España")]
    [InlineData("Besançon")]
    [InlineData("Größe (€)")]
    [InlineData("1\u00A0000\u00A0£")]
    [InlineData("«\u00A0SANTÉ\u00A0»")]
    public void WesternTextNeedsNone(string name) =>
        Assert.Equal(name, Read($"Year,{name}\n2000,1\n2001,2", "windows-1252", new(), new()).Labels.XName);

    /// <summary>Under either encoding the two spellings would be two groups, whichever is the commoner.</summary>
    [Theory]
    [InlineData("Curaçao", 1)]
    [InlineData("Curaçao", 3)]
    [InlineData("People’s Republic", 2)]
    public void AMixOfEncodingsIsRefused(string group, int inUtf8)
    {
        var rows = Enumerable
            .Range(0, 4)
            .SelectMany(i => TextDecoder.Named(i < inUtf8 ? "utf8" : "1252").GetBytes($"{group},200{i},{i}\n"));
        byte[] bytes = [.. "Country,Year,x\n"u8, .. rows];
        foreach (var format in new FileFormat[] { new(), new(Encoding: TextDecoder.Named("utf8")) })
        {
            Refuses("UnreadableFile", () => format.Read(bytes, "'test'", [], One), $"Line {inUtf8 + 2}", "not UTF-8");
        }
    }

    [Fact]
    public void UnknownTimesThatRunBackwardsAreRefused()
    {
        Refuses("InvalidTime", () => Read(Russian, "windows-1251", Western, new()), "newest first", "-Encoding");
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
            () => Read(Russian, "windows-1251", Western, new() { TimeColumns = ["1"] }),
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
