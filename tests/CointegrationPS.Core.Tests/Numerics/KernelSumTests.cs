using CointegrationPS.Numerics;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Numerics;

public class KernelSumTests
{
    [Fact]
    public void ExpAgreesWithTheRuntime()
    {
        for (var x = -299.9; x < 700; x += 0.0371)
        {
            Close(Math.Exp(x), Simd.Exp(Simd.All(x))[0], 6e-16);
        }

        Assert.All(new[] { -301, double.NegativeInfinity, double.NaN }, x => Assert.Equal(0, Simd.Exp(Simd.All(x))[0]));
    }

    [Theory, ClassData(typeof(Seeds))]
    public void SortingAgreesWithTheRuntimeDespiteTiesAndOutliers(int seed)
    {
        var x = Plain.Awkward(seed, 300).Sample.X;
        x[7] *= seed % 2 == 0 ? 1e9 : 1;
        var points = SortedPoints.Of(x);
        Assert.Equal(x.Order(), points.Values.ToArray());
        Assert.Equal(x.Order(), points.Order.Select(i => x[i]));
    }

    [Theory, ClassData(typeof(Seeds))]
    public void StatisticsAgreeWithThePlainSums(int seed)
    {
        var (sample, h) = Plain.Awkward(seed, 200 + (37 * seed));
        var u = Fit(sample).Residuals;
        var summer = new PairSummer(u.Length, One);
        summer.Load(sample.X, u);
        Close(Plain.Snu(sample.X, u, h), new SnuStatistic().Evaluate(summer, h), 1e-9, 1e-10);
        Close(
            Plain.Mhm(sample.X, u, h),
            new MhmStatistic(new(), null).Evaluate(summer, h),
            1e-9,
            1e-12 * h * summer.Diagonal
        );
    }

    [Fact]
    public void TheGaussTransformKeepsItsErrorBoundAcrossGaps()
    {
        var x = Simulate(Design(1500)).X.Select((value, i) => value + (i % 3 * 1e7)).ToArray();
        var points = SortedPoints.Of(x);
        var transform = new GaussTransform(points);
        Assert.True(transform.Partition(4));
        var sums = new double[points.Padded.Length];
        transform.Evaluate([.. points.Padded.Select(_ => 1.0)], sums);
        Close(
            [.. x.Order().Select(at => x.Sum(other => Math.Exp(-(at - other) * (at - other) / 32)))],
            sums[..x.Length],
            0,
            3e-15 * x.Length
        );
    }

    [Fact]
    public void TheNextPairCountsWhenTheClosestHasAZeroResidual()
    {
        double[] x = [0, 1, 30, 42, 80];
        double[] u = [0, 1, 2, -3, 1];
        var summer = new PairSummer(5, One);
        summer.Load(x, u);
        Close(-1, new SnuStatistic().Evaluate(summer, 1), 1e-12);
    }

    [Fact]
    public void AWeightRangeGivesTheIntegralOverIt()
    {
        var fit = Fit(Simulate(Design(60)));
        var (x, u, h) = (fit.Sample.X, fit.Residuals, 0.4);
        var summer = new PairSummer(60, One);
        summer.Load(x, u);
        double Integrand(double at) =>
            Math.Pow(
                x.Select((value, k) => u[k] * MathNet.Numerics.Distributions.Normal.PDF(0, 1, (value - at) / h)).Sum(),
                2
            );
        Close(
            MathNet.Numerics.Integrate.GaussLegendre(Integrand, -1, 2.5, 128),
            new MhmStatistic(new(), null, [-1, 2.5]).Evaluate(summer, h),
            1e-9
        );
    }

    [Theory, ClassData(typeof(Seeds))]
    public void SmoothingAgreesWithThePlainSums(int seed)
    {
        var (sample, h) = Plain.Awkward(seed, 260);
        var linear = seed % 6 >= 3 && seed >= 12;
        var gap = (seed / 6 % 4) - 1;
        var residuals = new double[sample.Length];
        new KernelSmoother(
            new SmoothingData(sample.Length, gap).Load(sample.X, sample.Y),
            linear ? Smoother.LocalLinear : Smoother.LocalConstant
        ).Residuals(h, residuals);
        Close(
            Plain.SmoothResiduals(sample.X, sample.Y, h, gap, linear),
            residuals,
            1e-9,
            1e-11 * (sample.Y.Max() - sample.Y.Min())
        );
    }
}
