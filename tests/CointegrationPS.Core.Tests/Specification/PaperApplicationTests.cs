using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.Specification;

/// <summary>
/// The numbers printed in the paper's application and supplement, and the authors' saved curve of p-values.
/// </summary>
public class PaperApplicationTests
{
    [Theory]
    [InlineData("Spain", 1, 0.151, 44, 0.9375, 46, 1.079, new[] { 0.051, 0.249, 0.332 })]
    [InlineData("France", 2, 0.073, 30, 0, 30, 1.093, new[] { 0.840, 0.942, 0.0098 })]
    public void TheApplicationIsReproduced(
        string country,
        int degree,
        double bandwidth,
        int size,
        double p,
        int calmest,
        double d,
        double[] portmanteau
    )
    {
        var fit = Fit(Load(Shared($"paper/{country}.txt"))[0], degree);
        var h = LcvSearch.Run(fit.Sample, LcvSettings.Published, One).Bandwidth;
        Close(bandwidth, h, 0, 5e-4);

        var rows = new KernelTests(fit, Fixed(h), 0.05, One).OverBlockSizes(
            new SnuStatistic(),
            new(),
            [.. Enumerable.Range(5, 54)]
        );
        Assert.Equal(p, rows[size - 5].PValue);
        Close(
            Load(Shared("paper/p-value-by-block-size.csv"), new() { XColumns = [country] })[0].X[3..],
            [.. rows.Select(row => row.PValue)],
            0,
            1e-6
        );
        Assert.Equal(
            calmest,
            rows[
                new MinimalVolatility().Select([.. rows.Select(row => (row.BlockSize.Value, row.PValue))], 59).Index
            ].BlockSize
        );

        var memory = WhittleEstimator.Run(fit.Sample, false, true, One);
        Close([d, 0.138], [memory.D, memory.Lambda], 0, 5e-4);
        Close(
            portmanteau,
            [.. Enumerable.Range(1, 3).Select(k => new Portmanteau(fit, 1, true, One).Evaluate(6 * k).PValue)],
            0,
            5e-4
        );
    }

    [Fact]
    public void TheSupplementsExampleIsReproduced()
    {
        var test = new Portmanteau(Fit(Load(Shared("paper/no-ar-example.csv"))[0], 2), 2, true, One);
        Close([2.151, 2.986, 3.817], [.. Enumerable.Range(1, 3).Select(k => test.Evaluate(6 * k).Statistic)], 0, 5e-4);
    }
}
