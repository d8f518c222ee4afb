using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Formulas;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.Specification.Subsampling.Passes;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Specification;

public class BlockPassTests
{
    private static readonly IStatistic[] Both = [new SnuStatistic(), new MhmStatistic(new(), null)];

    [Theory, ClassData(typeof(Seeds))]
    public void EveryPassAgreesWithPlainPolynomialBlocks(int seed)
    {
        var (sample, h) = Plain.Awkward(seed, 330);
        var (degree, size, scope) = (
            1 + (seed / 2 % 3),
            17 + (2 * seed) + (seed % 2),
            seed % 5 == 0 ? FitScope.Full : FitScope.Block
        );
        var whole = Plain.Residuals(sample.X, sample.Y, degree);
        var blocks = new Subsampler(Fit(sample, degree), Fixed(h), new(Scope: scope), Both, One).Blocks(size);
        Check(blocks, Enum.GetValues<PassKind>(), span =>
            scope == FitScope.Full ? whole[span] : Plain.Residuals(sample.X[span], sample.Y[span], degree)
        );
    }

    [Theory]
    [InlineData(11, 0.5)]
    [InlineData(40, 0.3)]
    [InlineData(23, 8)]
    public void BothPassesAgreeWithPlainSmoothedBlocks(int size, double h)
    {
        var sample = Simulate(Design(560));
        var blocks = new Subsampler(Fit(sample), Fixed(h), new(ResidualKind.Nonparametric), Both, One).Blocks(size);
        Check(blocks, [PassKind.Direct, PassKind.Banded], span =>
            Plain.SmoothResiduals(sample.X[span], sample.Y[span], h, -1)
        );
    }

    [Fact]
    public void AFormulaForALineGivesThePolynomialsBlocks()
    {
        var sample = Simulate(Design(120));
        var blocks = new Subsampler(
            ModelFit.ForTesting(sample, new(new FormulaModel("a + b*x", [])), One),
            Fixed(0.4),
            new(),
            Both,
            One
        ).Blocks(30);
        Check(blocks, [PassKind.Direct, PassKind.Banded], span => Plain.Residuals(sample.X[span], sample.Y[span], 1));
    }

    [Fact]
    public void SlidingSumsForgetAHugeOutlierOnceItHasLeft()
    {
        var sample = Simulate(Design(400));
        sample.Y[60] += 1e5;
        sample.X[150] += 1e4;
        var blocks = new Subsampler(Fit(sample), Fixed(0.5), new(), Both, One).Blocks(50);
        Check(blocks, [PassKind.Sliding], span => Plain.Residuals(sample.X[span], sample.Y[span], 1));
    }

    [Fact]
    public void BlocksWithAnExactFitAreLeftOutAndCounted()
    {
        var sample = Simulate(Design(100));
        for (var t = 0; t < 30; t++)
        {
            sample.Y[t] = (2 * sample.X[t]) + 1;
        }

        var blocks = new Subsampler(Fit(sample), Fixed(0.5), new(), Both, One).Blocks(20);
        Assert.All(Enum.GetValues<PassKind>(), kind =>
            Assert.Equal(11, BlockScan.Run(blocks, Both, One, kind)[0].Count(double.IsNaN))
        );
        var result = new KernelTests(Fit(sample), Fixed(0.5), 0.05, One).BySubsampling(Both[0], new(), 20);
        Assert.Equal((70, 11), (result.BlockCount, result.Undefined));
        Assert.Contains(result.Notes, note => note.Contains("left out"));
    }

    [Fact]
    public void BlocksInWhichXStandsStillAreFittedByTheirMean()
    {
        var sample = Simulate(Design(90));
        Array.Fill(sample.X, 3.3, 20, 30);
        var blocks = new Subsampler(Fit(sample, 2), Fixed(0.5), new(), Both, One).Blocks(20);
        var expected = Plain.Snu(sample.X[25..45], Vectors.Centred(sample.Y.AsSpan(25, 20)), 0.5);
        Assert.All(Enum.GetValues<PassKind>(), kind =>
            Close(expected, BlockScan.Run(blocks, Both, One, kind)[0][25], 1e-9)
        );
    }

    [Fact]
    public void ThreadsChangeNoBit()
    {
        var blocks = new Subsampler(Fit(Simulate(Design(1500))), Fixed(0.3), new(), Both, One).Blocks(140);
        Assert.Equal(BlockScan.Run(blocks, Both, One), BlockScan.Run(blocks, Both, Two));
    }

    private static void Check(BlockSeries blocks, PassKind[] kinds, Func<Range, double[]> residuals)
    {
        var scans = kinds.Select(kind => BlockScan.Run(blocks, Both, One, kind)).ToArray();
        for (var block = 0; block < blocks.Count; block++)
        {
            var span = block..(block + blocks.Size);
            var (x, u, h) = (blocks.Sample.X[span], residuals(span), blocks.Bandwidth);
            var (snu, mhm) = (Plain.Snu(x, u, h), Plain.Mhm(x, u, h));
            foreach (var scan in scans)
            {
                Close(snu, scan[0][block], 1e-9, 1e-9);
                Close(mhm, scan[1][block], 1e-9, 1e-10 * h * Vectors.SumOfSquares(u));
            }
        }
    }
}
