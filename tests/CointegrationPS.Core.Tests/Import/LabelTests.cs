using CointegrationPS.Import;

namespace CointegrationPS.Tests.Import;

/// <summary>Labels that look the same are the same.</summary>
public class LabelTests
{
    [Theory]
    [InlineData("São\u00A0Tomé")]
    [InlineData("São  Tomé")]
    [InlineData("São Tomé\u200B")]
    public void AnotherSpellingIsTheSameGroupColumnAndPartner(string odd)
    {
        var panel = $"Country,Year,x\n{odd},2000,1\nSão Tomé,2001,2\nSão Tomé,2002,3\nB,2000,4\nB,2001,5";
        Assert.Equal(["São Tomé 3", "B 2"], Parse(panel).Select(sample => $"{sample.Labels.Group} {sample.Length}"));

        var spelled = panel.Replace("São Tomé,", $"{odd},");
        Assert.Equal(odd, Parse(spelled, new() { Groups = ["São Tomé"] }).Single().Labels.Group);
        Assert.Equal([1, 2, 3], Parse(spelled, new() { XColumns = ["São Tomé"] }).Single().X);
        Assert.Empty(SeriesImport.FromTables([TableOf(panel), TableOf(spelled)], new()).Unmatched);
        Assert.Equal([2], Parse($"Year,Other,{odd}\n2000,1,2", new() { XColumns = ["São Tomé"] })[0].X);
    }

    /// <summary>.NET composes accents with ICU, which the emulators lack.</summary>
    [Fact, Trait("Kind", "Culture")]
    public void AnAccentMayBeACharacterOfItsOwn() =>
        AnotherSpellingIsTheSameGroupColumnAndPartner("Sa\u0303o Tome\u0301");

    [Theory]
    [InlineData("Jan\u00A02020", "2020-01")]
    [InlineData("1/31/2020\u00A04:05\u202FPM", "2020-01-31 16:05:00")]
    public void ATimeMayHaveAnyKindOfSpace(string text, string expected) =>
        Assert.Equal(expected, Times(Parse($"Date;x\n{text};1")[0])[0]);
}
