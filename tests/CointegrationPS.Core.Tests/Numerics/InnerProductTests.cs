using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.Numerics;

/// <summary>The fast inner products against sums taken term by term.</summary>
public class InnerProductTests
{
    [Theory]
    [InlineData(1, 3)]
    [InlineData(4, 256)]
    [InlineData(7, 601)]
    public void ColumnsAreSummedOverEveryStretch(int count, int rows)
    {
        var columns = Enumerable.Range(0, count).Select(column => Normals(column, rows)).ToArray();
        var products = new ColumnProducts(count);
        for (var pass = 0; pass < 2; pass++)
        {
            products.Restart();
            for (var first = 0; first < rows; first += ColumnProducts.Stretch)
            {
                var length = Math.Min(ColumnProducts.Stretch, rows - first);
                for (var i = 0; i < count; i++)
                {
                    columns[i].AsSpan(first, length).CopyTo(products.Column(i)[1..]);
                }

                products.Add(length);
            }
        }

        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                Assert.Equal(columns[i].Zip(columns[j], (a, b) => a * b).Sum(), products[i, j], 1e-10);
            }
        }
    }

    [Theory]
    [InlineData(0, 20)]
    [InlineData(1, 20)]
    [InlineData(9, 501)]
    public void LagsShareOneSample(int most, int length)
    {
        var series = Normals(0, length);
        var products = new LagProducts(series, most);
        for (var i = 0; i <= most; i++)
        {
            for (var j = 0; j <= most; j++)
            {
                var expected = Enumerable.Range(most, length - most).Sum(t => series[t - i] * series[t - j]);
                Assert.Equal(expected, products[i, j], 1e-10);
            }
        }
    }

    private static double[] Normals(int stream, int count)
    {
        var random = Stream(stream);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextNormals().First)];
    }
}
