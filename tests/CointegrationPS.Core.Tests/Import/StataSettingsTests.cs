using CointegrationPS.Data;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

/// <summary>What xtset and tsset leave in a file. The values are those in tests/data/stata/make_stata.py.</summary>
public class StataSettingsTests
{
    /// <summary>pandas reads the ids 1 to 3, each with the years 1990 to 2009.</summary>
    [Fact]
    public void ADeclaredPanelNeedsNoOptions()
    {
        var panel = Series("xtset-id-year", new());
        Assert.Equal(["1", "2", "3"], panel.Select(sample => sample.Labels.Group));
        Assert.All(panel, sample => Assert.Equal((20, (1, "years")), (sample.Length, sample.Calendar.Step)));
        Assert.Equal((49.75, 64.39), (panel[0].X[0], panel[2].Y[^1]));
    }

    /// <summary>
    /// By iis and tis; by xtset; by xtset ahead of iis and tis; by these where those of xtset are void.
    /// </summary>
    [Theory]
    [InlineData("xtset-105")]
    [InlineData("xtset-113")]
    [InlineData("xtset-117")]
    [InlineData("xtset-118")]
    public void TheSettingsComeBeforeTheNames(string file)
    {
        var panel = Series(file, new());
        Assert.Equal(["7", "9"], panel.Select(sample => sample.Labels.Group));
        Assert.Equal(["1", "2", "3", "4"], Times(panel[1]));
        Assert.Equal([75, 60, 85, 80], panel[1].X);
    }

    [Fact]
    public void TheOptionsComeBeforeTheSettings()
    {
        Assert.Equal([80, 85, 60, 75], Series("xtset-113", new() { TimeColumns = ["date"] })[1].X);
        var panel = Series("xtset-113", new() { TimeColumns = ["date"], GroupColumns = ["group"] });
        Assert.Equal([85, 75, 40, 15], panel[0].X);
    }

    /// <summary>As after 'xtset year', for a regression with an effect of each year.</summary>
    [Fact]
    public void APanelOfTimesMakesNoGroups() =>
        Assert.Equal(["Aland", "Borduria"], Series("xtset-year", new()).Select(sample => sample.Labels.Group));

    /// <summary>Stata's names have case, so Wave is not wave.</summary>
    [Theory]
    [InlineData("xtset-113", "Value Other Group Time Value")]
    [InlineData("xtset-dropped", "Group Time Value Other Value")]
    public void OnlyVariablesThatTheFileStillHasGetARole(string file, string roles) =>
        Assert.Equal(roles.Split(), LayoutSurvey.Of(PathOf(file), new(), new(), One).Select(column => column.Role));

    [Theory]
    [InlineData("xtset-counter", "2", "1")]
    [InlineData("xtset-counter-dated", "Borduria", "2001Q3")]
    public void CountersGiveWayToNamesAndDatesThatSayTheSame(string file, string group, string first)
    {
        var sample = Series(file, new())[1];
        Assert.Equal((group, first), (sample.Labels.Group, Times(sample)[0]));
        var values = LayoutSurvey.Of(PathOf(file), new(), new(), One).Where(column => column.Role == "Value");
        Assert.Equal("x", Assert.Single(values).Name);
    }

    private static string PathOf(string name) => DataFile($"stata/{name}.dta");

    private static Sample[] Series(string name, ReadOptions options) => Load(PathOf(name), options);
}
