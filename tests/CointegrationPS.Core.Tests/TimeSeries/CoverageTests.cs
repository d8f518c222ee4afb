using CointegrationPS.Estimation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>Nominal 95% intervals must cover the simulation's true value in 90% to 98% of 1,000 series.</summary>
[Trait("Kind", Slow)]
public class CoverageTests
{
    private static readonly SeriesDesign Endogenous = Design(500, 0) with { Correlation = 0.8, ErrorAR = 0.5 };

    [Theory]
    [InlineData(Estimator.FullyModified, 1, 1)]
    [InlineData(Estimator.FullyModified, 2, 0.1)]
    [InlineData(Estimator.FullyModified, 3, 0.01)]
    [InlineData(Estimator.Dynamic, 1, 1)]
    [InlineData(Estimator.Dynamic, 2, 0.1)]
    public void TheLeadingCoefficient(Estimator estimator, int degree, double truth) =>
        Covers(Coverage(estimator, degree, truth));

    [Theory]
    [InlineData(Estimator.FullyModified, 1)]
    [InlineData(Estimator.Dynamic, 1)]
    [InlineData(Estimator.Dynamic, 3)]
    [InlineData(Estimator.IntegratedModified, 1)]
    [InlineData(Estimator.IntegratedModified, 3)]
    public void AnEndogenousControl(Estimator estimator, int controls) =>
        Covers(
            Share(Endogenous with { Terms = new() { Controls = controls } }, 1000, sample =>
                RegressionEstimation.Run(Fit(sample), new(estimator)).Terms[2] is { Lower: < 1, Upper: > 1 }
            )
        );

    /// <summary>
    /// This is cointReg's estimator, and it falls short here. The result must say so for as long as it does.
    /// </summary>
    [Fact]
    public void FullyModifiedWarnsWhereItFallsShort()
    {
        var design = Endogenous with { Terms = new() { Controls = 3 } };
        RegressionResult Run(Data.Sample sample) => RegressionEstimation.Run(Fit(sample), new(Estimator.FullyModified));
        var share = Share(design, 1000, sample => Run(sample).Terms[2] is { Lower: < 1, Upper: > 1 });
        Report($"Coverage {share}");
        Assert.Equal(share < 0.9, Run(Simulate(design)).Notes.ToString().Contains("too narrow"));
    }

    [Fact]
    public void LeastSquaresFallsShortWhereTheOthersHold()
    {
        var share = Coverage(Estimator.LeastSquares, 1, 1);
        Report($"Coverage {share}");
        Assert.InRange(share, 0, 0.7);
    }

    [Fact]
    public void TheTurningPoint() =>
        Covers(
            Share(Endogenous with { Model = new(ModelKind.Quadratic) }, 1000, sample =>
                RegressionEstimation.Run(Fit(sample, 2), new(Estimator.FullyModified))
                    is { TurningPointLower: < -5, TurningPointUpper: > -5 }
            )
        );

    [Theory]
    [InlineData(Smoother.LocalConstant)]
    [InlineData(Smoother.LocalLinear)]
    public void TheKernelBand(Smoother smoother) => Covers(Share(Design(500), 1000, sample =>
            {
                var at = sample.X.Order().ElementAt(250);
                var point = KernelRegression.Run(sample, new(0.3), smoother, [at], 0.05, One)[0];
                return point.Lower < at && at < point.Upper;
            }));

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(0.8, 0.1)]
    public void TheMemory(double d, double lambda) =>
        Covers(
            Share(Design(1025) with { Memory = new(d, lambda) }, 1000, sample =>
                WhittleEstimator.Run(sample, lambda == 0, false, One) is var result
                && Math.Abs(result.D - d) < 1.96 * result.DStandardError
            )
        );

    private static double Coverage(Estimator estimator, int degree, double truth) =>
        Share(Endogenous with { Model = new(Degree: degree) }, 1000, sample =>
            RegressionEstimation.Run(Fit(sample, degree), new(estimator)) is var result
            && Math.Abs(result.Coefficients[degree] - truth) < 1.96 * result.StandardErrors[degree]
        );

    private static void Covers(double share)
    {
        Report($"Coverage {share}");
        Assert.InRange(share, 0.90, 0.98);
    }
}
