namespace CointegrationPS.Tests.Import;

public class SignFlagTests
{
    [Theory]
    [InlineData("39.86 39.42 39.97 -38.31 -38.77 39.01 39.29 39.68", true)]
    [InlineData("-5.5 -5.25 -5.75 -5.5 -5.25 5.5 NA 5.75", true)]
    [InlineData("0.7 0.5 0.3 0.1 -0.1 -0.3 -0.2 -0.6", false)]
    [InlineData("20.1 19.9 19.8 18.3 -37 8.9 13.6 15.1", false)]
    [InlineData("48 50 53 56 58 60 -46 -47 52 50 53 55 57 59", false)]
    [InlineData("1 1 1 -1 -1 -1 1 1", false)]
    public void AMinusSignThatOnlyFlagsAPriceIsInDoubt(string prices, bool isInDoubt)
    {
        var rows = prices.Split(' ').Select((price, i) => $"{2000 + i},{price}");
        var sample = Parse(
            $"Year,PRC\n{string.Join('\n', rows)}",
            new() { Missing = CointegrationPS.Import.Series.MissingPolicy.Drop, AsWritten = true }
        )[0];
        Assert.Equal(isInDoubt, sample.Notes.Any(note => note.Contains("its size fits")));
        Assert.Contains(sample.X, value => value < 0);
    }
}
