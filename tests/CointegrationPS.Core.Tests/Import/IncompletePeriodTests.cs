using CointegrationPS.Import.Series;

namespace CointegrationPS.Tests.Import;

public class IncompletePeriodTests
{
    private const string Changes = "Date,Rate\n2001-02-02,3\n2001-04-09,4\n2001-04-29,5\n2001-07-04,3\n2001-12-05,2";

    [Theory]
    [InlineData(SeriesFrequency.Month, Aggregation.Last, "NoData")]
    [InlineData(SeriesFrequency.Month, null, "InvalidArgument")]
    [InlineData(SeriesFrequency.Day, null, "InvalidArgument")]
    public void DatesOfChangesAreTooFarApartToConvert(SeriesFrequency frequency, Aggregation? how, string id)
    {
        Refuses(id, () => Parse(Changes, new() { Frequency = frequency, Aggregate = how }), "66 days apart");
        Assert.Equal(5, Parse(Changes)[0].Length);
    }

    [Fact]
    public void ASeriesShorterThanOnePeriodSaysSo() =>
        Refuses(
            "NoData",
            () =>
                Parse(
                    "Period,Rate\n2001-01,1\n2001-02,2\n2001-03,4",
                    new() { Frequency = SeriesFrequency.Year, Aggregate = Aggregation.Mean }
                ),
            "1 incomplete year"
        );
}
