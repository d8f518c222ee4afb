namespace CointegrationPS.Tests.Import;

public class ForeignTextTests
{
    [Theory]
    [InlineData("{\n \"index\": {\n  \"2018-01\": 0,\n  \"2018-02\": 1,\n  \"2018-03\": 2\n }\n}")]
    [InlineData("[\n [\n  1420070400000,\n  100.5\n ],\n [\n  1422748800000,\n  99.5")]
    [InlineData("\uFEFF [1.5,\n2.5,\n3.5]")]
    [InlineData("{\"t\": 1, \"x\": 2}\n{\"t\": 2, \"x\": NaN}\n")]
    [InlineData("<?xml version='1.0'?>\n<gretldata>\n<obs>1 2 </obs>\n<obs>3 4 </obs>\n</gretldata>")]
    [InlineData("<?xml version='1.0'?>\n<?mso-application progid='Excel.Sheet'?>\n<Workbook/>")]
    [InlineData("<data>\n<obs> 1 2 </obs>\n<obs> 3 4 </obs>\n</data>")]
    [InlineData("<Objs Version='1.1.0.1'>\n<Db> 1 </Db>\n</Objs>")]
    [InlineData("{\"t\": 1, \"x\": 2}\n{\"t\": 2, \"x\": 3}\n{\"t\": 3, \"x")]
    [InlineData("[1.5,\n2.5,\n3.5,\n4")]
    [InlineData("<!DOCTYPE html>\n<title>Error 404 </title>")]
    [InlineData("<table>\n<tr><td> 2000 </td><td> 1.5 </td></tr>\n</table>")]
    [InlineData("{\\rtf1\\ansi\n2000 1.5 \\par\n2001 2.5 \\par\n}")]
    [InlineData("\\begin{tabular}{rr}\n2000 & 1.5 \\\\\n2001 & 2.5 \\\\\n\\end{tabular}")]
    public void TextThatIsNoTableIsRefused(string text) =>
        Refuses("UnreadableFile", () => TableOf(text), "not a table", "ConvertFrom-Json", "Select-Xml");

    [Theory]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:0a1b\nsize 2048\n", "git-lfs")]
    [InlineData("403 Forbidden\n", "'403 Forbidden'")]
    [InlineData("403 Forbidden\nnginx", "'403 Forbidden")]
    [InlineData("Access denied\nError 1020\nYour request was blocked", "Error 1020")]
    [InlineData("error code: 1020", "'error code: 1020'")]
    [InlineData("Too many requests, try again in 60 seconds", "download")]
    [InlineData("HTTP/1.1 503 Service Unavailable\nRetry-After: 120\nContent-Length: 0", "download")]
    public void WhatAFailedDownloadLeavesIsNamed(string text, string mention) =>
        Refuses("UnreadableFile", () => TableOf(text), "not a table", mention);

    [Theory]
    [InlineData("403")]
    [InlineData("Country,v\nChile,403")]
    [InlineData("Country Date v\nChile 2020-01 403")]
    public void OneRowOfDataIsATable(string text) => Assert.Equal([403], Parse(text)[0].X);

    [Theory]
    [InlineData("\"Date,X,Y\"\n\"2019-01,1.5,3\"\n\"2019-02,2.5,4\"\n")]
    [InlineData("\"Date;X;Y\"\n\"2019-01;1,5;3\"\n\"2019-02;2,5;4\"")]
    [InlineData("\"Date,\"\"X\"\",Y\"\n\"2019-01,\"\"1,5\"\",3\"\n\"2019-02,\"\"2,5\"\",4\"")]
    public void QuotesAroundWholeLinesAreNamed(string text) =>
        Refuses("NoData", () => Parse(text), "quotes around whole lines");

    [Fact]
    public void AQuotedColumnOfDecimalCommasStaysOneColumn() =>
        Assert.Equal([1.5, 2.5], Parse("\"Price, net\"\n\"1,5\"\n\"2,5\"")[0].X);

    [Fact]
    public void JsonOnOneLongLineIsNotCalledTooLong() =>
        Refuses("UnreadableFile", () => TableOf($"{{\"a\":\"{new string('a', 1_100_000)}\"}}"), "JSON");

    [Theory]
    [InlineData("<DATE>,<CLOSE>")]
    [InlineData("[Date],[Close]")]
    [InlineData("{\"source\": \"a logger\"}\nDate,Close")]
    [InlineData("<b>Prices</b>\nDate,Close")]
    public void BracketsInAHeadingDoNotMakeMarkup(string heading) =>
        Assert.Equal([1.5, 2.5], Parse($"{heading}\n2020-01-01,1.5\n2020-01-02,2.5")[0].X);
}
