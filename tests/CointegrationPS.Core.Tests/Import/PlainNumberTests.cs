using System.Globalization;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Tests.Import;

public class PlainNumberTests
{
    /// <summary>The expected values are the runtime's, whose parser rounds correctly.</summary>
    [Fact]
    public void ShortDecimalsAreReadToTheLastBit()
    {
        var random = Stream(1);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var digits = string.Concat(Enumerable.Range(0, 1 + random.NextIndex(18)).Select(_ => random.NextIndex(10)));
            var text = digits.Insert(1 + random.NextIndex(digits.Length), ".");
            Assert.True(NumberText.TryParse(text, DecimalMark.Point, out var point));
            Assert.True(NumberText.TryParse(text.Replace('.', ','), DecimalMark.Comma, out var comma));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), point);
            Assert.Equal(point, comma);
        }
    }
}
