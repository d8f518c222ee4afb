using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>The truth is known from how each series is made.</summary>
public class UseTests
{
    private static readonly TermChoice EveryTerm = new()
    {
        Trend = true,
        Seasonal = true,
        Period = 4,
        Breaks = [Row(100)],
        Impulses = [Row(30)],
    };

    /// <summary>The bound is 92% less three standard errors of 300 series.</summary>
    [Fact, Trait("Kind", Slow)]
    public void LowFrequencyIntervalsCoverEveryTerm()
    {
        double[] truth = [0, 1, 2, 0.1, 1, 2, 3, 5, 9];
        RegressionResult Estimate(int series)
        {
            var random = Stream(series);
            var ((x, u), z) = (Pair(random, 200, 0, 0.8, _ => 0.7), Walk(random, 200));
            var y = x.Select(
                (level, t) =>
                    level + (2 * z[t]) + (0.1 * (t + 1)) + (t % 4) + (t >= 99 ? 5 : 0) + (t == 29 ? 9 : 0) + u[t]
            );
            return Slowly(Helpers.Fit(new Sample(x, [.. y]) { Controls = [new("z", z)] }, EveryTerm));
        }

        var fits = ParallelEnumerable.Range(0, 300).Select(Estimate).ToList();
        Assert.All(truth.Index(), term =>
            Assert.InRange(
                fits.Count(fit => fit.Terms[term.Index].Lower <= term.Item && term.Item <= fit.Terms[term.Index].Upper)
                    / 300.0,
                0.873,
                1
            )
        );
        Assert.InRange(fits.Average(fit => fit.Terms[4].Upper.Value - fit.Terms[4].Lower.Value), 0.1, 0.6);
    }

    [Theory]
    [InlineData(Estimator.LowFrequency)]
    [InlineData(Estimator.FullyModified)]
    public void IntervalsPValuesRestrictionsAndTheCurveAgree(Estimator estimator)
    {
        var fit = RegressionEstimation.Run(
            Helpers.Fit(Line(Pair(Stream(1), 150, 0, 0.6, _ => 0.5), s => s * s), 2),
            new(estimator, At: [0])
        );
        var slope = fit.Terms[1];
        Close(0.05, RestrictionTest.Run(fit, [FormattableString.Invariant($"b1 = {slope.Upper:R}")]).PValue, 1e-6);
        Close(fit.Terms[2].PValue.Value, RestrictionTest.Run(fit, ["b2 = 0"]).PValue, 1e-9);
        Close(slope.StandardError.Value, Math.Sqrt(fit.Covariance[1][1]), 1e-9);
        var at = fit.Curve[0];
        Close(
            [fit.Terms[0].Lower.Value, slope.Estimate, slope.Lower.Value],
            [at.Lower.Value, at.Slope, at.SlopeLower.Value],
            1e-6
        );
    }

    /// <summary>By least squares, F is the textbook's from the two sums of squares.</summary>
    [Fact]
    public void AJointTestIsTheUsualF()
    {
        var sample = Line(Pair(Stream(2), 80, 0, 0, _ => 0));
        var fit = RegressionEstimation.Run(Helpers.Fit(sample), new(Estimator.LeastSquares));
        var f =
            (sample.Y.Zip(sample.X, (y, x) => (y - x) * (y - x)).Sum() - fit.ResidualSumOfSquares)
            / 2
            / (fit.ResidualSumOfSquares / 78);
        var test = RestrictionTest.Run(fit, ["b0 = 0, 2*b1 = 2", "b1 - b0 = 1"]);
        Close(
            [2, f, 1 - MathNet.Numerics.Distributions.FisherSnedecor.CDF(2, 78, f)],
            [test.DegreesOfFreedom, test.Statistic, test.PValue],
            1e-8
        );
    }

    [Theory]
    [InlineData("log(r) = -PI", "0 1 1 0 = 0")]
    [InlineData("break 1983Q1/2 == 2^3 - b1", "1 0 0 0.5 = 8")]
    public void AnyTermCanBeNamed(string text, string expected)
    {
        var equation = new RestrictionParser(["b1", "log(r)", "pi", "break 1983Q1"]).Parse(text).Single();
        var weights = string.Join(' ', equation.Weights.Select(weight => FormattableString.Invariant($"{weight}")));
        Assert.Equal(expected, FormattableString.Invariant($"{weights} = {equation.Value + 0}"));
    }

    [Theory]
    [InlineData("b7 = 1", "Its terms are: b0, b1")]
    [InlineData("b0*b1 = 1", "not linear")]
    [InlineData("exp(b1) = 1", "not linear")]
    [InlineData("b1 = 1, b1 = 2", "contradicts")]
    [InlineData("0 = 1", "contradicts")]
    [InlineData("b1 = b1", "nothing to test")]
    [InlineData("b1 >= 1", "must be an equation")]
    [InlineData("b1 = 0,5", "Decimals need a point")]
    [InlineData("b1 = 1/0", "not finite")]
    [InlineData("b1 + = 1", "cannot be read")]
    public void ABadRestrictionIsRefused(string text, string says) =>
        Refuses(
            "InvalidFormula",
            () => RestrictionTest.Run(Slowly(Helpers.Fit(Line(Pair(Stream(2), 80, 0, 0, _ => 0)))), [text]),
            says
        );

    [Fact]
    public void SpeedsAboveAndBelowAreToldApart()
    {
        var random = Stream(3);
        var (x, y) = (Walk(random, 3000), new double[3000]);
        for (var t = 1; t < y.Length; t++)
        {
            var gap = y[t - 1] - x[t - 1];
            y[t] = y[t - 1] - ((gap > 0 ? 0.8 : 0.3) * gap) + random.NextNormals().First;
        }

        var fit = Helpers.Fit(new(x, y));
        var rows = new ErrorCorrectionRegression(fit, fit.Fitted, 0, One).Speeds(0.01);
        Close([-0.8, -0.3], [rows[0].SpeedAbove, rows[0].SpeedBelow], 0, 0.15);
        Assert.True(rows[0].AsymmetryPValue < 1e-4);
        Assert.Contains("it is Y that", Adjustment.WhoAdjusts(rows));
    }

    [Fact]
    public void AScenarioFollowsTheCurveAndItsTerms()
    {
        var (x, u) = Pair(Stream(4), 200, 0, 0.3, _ => 0);
        static double Truth(double x, int t) => (0.1 * x * x) + (0.1 * t) + (t % 4) + (t >= 99 ? 5 : 0);
        var fit = Helpers.Fit(new(x, [.. x.Select((level, t) => Truth(level, t) + (0.01 * u[t]))]), EveryTerm, 2);
        double[] path = [x[^1] + 1, x[^1], x[^1] - 1, x[^1], x.Max() + 1];
        var rows = UseStudy.ForecasterOf(fit, new(5, path), 1).Run(99, 1, 0.05, One).Rows();
        Close([.. path.Select((level, step) => Truth(level, 200 + step))], [.. rows.Select(row => row.Y)], 0, 0.05);
        Assert.All(rows, row => Assert.InRange(row.Upper - row.Lower, 0.02, 0.2));
        Assert.Contains(rows[0].Notes, note => note.Contains("From row 205 on") && note.Contains("outside"));
    }

    /// <summary>The bounds are three standard errors of 300 series.</summary>
    [Fact, Trait("Kind", Slow)]
    public void ForecastIntervalsCover()
    {
        bool Covers(int series)
        {
            var all = ErrorCorrecting(Stream(series), 104, 0.2, 0.1, 0.5);
            var last = UseStudy
                .ForecasterOf(Helpers.Fit(new(all.X[..100], all.Y[..100])), new(4), series)
                .Run(99, series, 0.1, One)
                .Rows()[^1];
            return last.Lower <= all.Y[^1] && all.Y[^1] <= last.Upper;
        }

        Assert.InRange(ParallelEnumerable.Range(0, 300).Count(Covers) / 300.0, 0.848, 0.952);
    }

    private static RegressionResult Slowly(ModelFit fit) => RegressionEstimation.Run(fit, new(Estimator.LowFrequency));
}
