using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Numerics.Vectors;

namespace CointegrationPS.Tests.Regression;

/// <summary>
/// Unless a test names its source, the truth is planted: a curve in a standardised walk, plus AR errors.
/// </summary>
public class SplineTests
{
    private static double Hump(double z) => 2 * Math.Exp(-z * z / 2);

    private static Sample Planted(int seed, Func<double, double> curve, double root = 0.8, bool xAdjusts = false)
    {
        var random = Stream(seed);
        double[] z = Standardised(Designs.Walk(random, 300));
        double[] u =
        [
            .. Designs
                .Filtered(Designs.Noise(random, 300), root)
                .Select(value => 0.15 * Math.Sqrt(1 - (root * root)) * value),
        ];
        return xAdjusts
            ? new([.. z.Zip(u, (a, b) => a + b)], [.. z.Select(curve)])
            : new(z, [.. z.Zip(u, (a, b) => curve(a) + b)]);
    }

    private static RegressionResult Estimated(
        Sample sample,
        double[] at = null,
        TermChoice terms = null,
        Estimator estimator = Estimator.LowFrequency
    ) =>
        RegressionEstimation.Run(
            new ModelFit(sample, new(new SplineModel(), terms ?? TermChoice.None), One),
            new(estimator, At: at)
        );

    // SciPy's CubicSpline(bc_type="natural") as the basis, NumPy's lstsq, and its tangent beyond the last knot.
    [Fact]
    public void LeastSquaresIsSciPysNaturalSpline()
    {
        var fit = Estimated(Load(DataFile("simulated-500.csv"))[0], [20, 100], estimator: Estimator.LeastSquares);
        Close(
            [-0.6393139340896037, 21.108044908752802, 28.855884756829095, 37.306908334401484, 56.7913667673989],
            fit.Knots,
            1e-12
        );
        Close(
            [-0.6547313040714933, 21.123398162080342, 28.86002971244613, 37.29550990705967, 56.859463348306946],
            fit.Coefficients,
            1e-10
        );
        Close(
            [20.0157702772244, 0.9997666327275905, 100.33743611254296],
            [fit.Curve[0].Fit, fit.Curve[0].Slope, fit.Curve[1].Fit],
            1e-8
        );
    }

    [Theory, InlineData(false), InlineData(true), Trait("Kind", "Simulation")]
    public void TheBandsCoverAHumpAndItsPeak(bool xAdjusts)
    {
        var fits = Enumerable.Range(0, 100).Select(seed => Estimated(Planted(seed, Hump, 0.9, xAdjusts))).ToArray();
        var points = fits.SelectMany(fit => fit.Curve).ToArray();
        double Share<T>(T[] all, Func<T, bool> holds) => all.Count(holds) / (double)all.Length;
        Assert.InRange(Share(points, point => point.Lower <= Hump(point.X) && Hump(point.X) <= point.Upper), 0.92, 1);
        Assert.InRange(
            Share(points, point =>
                point.SlopeLower <= -point.X * Hump(point.X) && -point.X * Hump(point.X) <= point.SlopeUpper
            ),
            0.88,
            1
        );
        Assert.InRange(
            Share(fits, fit => fit.TurningPointLower <= 0 && 0 <= fit.TurningPointUpper && fit.Bends is true),
            0.88,
            1
        );
    }

    [Fact, Trait("Kind", "Simulation")]
    public void ALineComesOutNearlyStraight()
    {
        var fits = Enumerable.Range(0, 100).Select(seed => Estimated(Planted(seed, z => z))).ToArray();
        Assert.InRange(fits.Count(fit => fit.Bends is true), 0, 7);
        Assert.InRange(fits.Average(fit => Math.Abs(fit.Curve[1].Slope - fit.Curve[^2].Slope)), 0, 0.1);
    }

    [Fact, Trait("Kind", "Simulation")]
    public void TheKernelsBandCoversUnderPersistentErrors()
    {
        var own = Enumerable
            .Range(0, 60)
            .Select(seed => KernelRegression.Run(Planted(seed, Hump, 0.95), new(), default, [-1, 0, 1], 0.05, One))
            .ToArray();
        var widened = own.SelectMany(points => KernelBand.Widened(points, One)).ToArray();
        bool Covers(KernelPoint point) => point.Lower <= Hump(point.X) && Hump(point.X) <= point.Upper;
        Assert.Equal(own.SelectMany(points => points).Select(point => point.Fit), widened.Select(point => point.Fit));
        Assert.InRange(own.SelectMany(points => points).Count(Covers), 0, 0.7 * 180);
        Assert.InRange(widened.Count(Covers), 0.92 * 180, 180);
    }

    [Fact, Trait("Kind", "Simulation")]
    public void NoiseSeldomGetsAShapeFromLeastSquares()
    {
        Sample Noise(int seed) => new(Designs.Noise(Stream(seed), 100), Designs.Noise(Stream(-1 - seed), 100));
        var fits = Enumerable.Range(0, 300).Select(seed => Estimated(Noise(seed), estimator: Estimator.LeastSquares));
        Assert.InRange(fits.Count(fit => !fit.Shape.Contains("not shown to rise or fall")), 0, 0.07 * 300);
    }

    [Theory, InlineData(Estimator.LeastSquares), InlineData(Estimator.LowFrequency)]
    public void RoundingIsNoBend(Estimator estimator)
    {
        double[] x = Planted(3, Hump).X;
        Assert.False(Estimated(new(x, [.. x.Select(value => (2 * value) + 1)]), estimator: estimator).Bends);
    }

    [Fact]
    public void LeastSquaresTakesMoreKnotsOnlyWhereFewMissMoreThanTheErrorsMove()
    {
        int KnotsOf(Sample sample) => Estimated(sample, estimator: Estimator.LeastSquares).Knots.Count;
        Sample noisy = Planted(1, Hump);
        Assert.Equal([5, 12], [KnotsOf(noisy), KnotsOf(Planted(1, z => 1000 * Hump(z)))]);
        (noisy.X[70], noisy.Y[70]) = (500, 500);
        Assert.Equal(5, KnotsOf(noisy));
    }

    [Theory, InlineData(1e-9, 0), InlineData(-3e12, 5e13)]
    public void UnitsDoNotMatter(double scale, double origin)
    {
        Sample plain = Planted(1, Hump);
        Sample moved = new(
            [.. plain.X.Select(x => origin + (scale * x))],
            [.. plain.Y.Select(y => origin + (scale * y))]
        );
        CurvePoint one = Estimated(plain, [0.5]).Curve[0];
        CurvePoint other = Estimated(moved, [origin + (scale * 0.5)]).Curve[0];
        Close(
            [one.Fit, one.Slope, one.SlopeUpper.Value],
            [(other.Fit - origin) / scale, other.Slope, other.SlopeUpper.Value],
            1e-5
        );
    }

    [Fact]
    public void BeyondTheDataItGoesOnStraightInABandThatOpensFasterThanALines()
    {
        var far = Estimated(Planted(1, z => z - (0.3 * z * z)), [10, 20, 30]).Curve;
        Close(far[1].Fit - far[0].Fit, far[2].Fit - far[1].Fit, 1e-9);
        Assert.True(far[2].SlopeUpper - far[2].Slope > 1.5 * (far[0].SlopeUpper - far[0].Slope));
    }

    [Theory, ClassData(typeof(Seeds))]
    public void OtherTermsAreFoundBesideTheCurve(int seed)
    {
        Sample plain = Planted(seed, Hump, 0.3);
        double[] control = Standardised(Designs.Walk(Stream(100 + seed), 300));
        Sample sample = new(
            plain.X,
            [.. plain.Y.Select((y, t) => y + (2 * control[t]) + (t >= 150 ? 3 : 0) + (t % 4 == 1 ? 0.5 : 0))]
        )
        {
            Controls = [new("Z", control)],
        };
        var fit = Estimated(
            sample,
            terms: new()
            {
                Seasonal = true,
                Period = 4,
                Breaks = [Row(151)],
            }
        );
        TermEstimate[] terms = [.. fit.Terms.Skip(fit.Knots.Count)];
        Assert.All(terms.Zip([2, 0.5, 0, 0, 3]), pair =>
            Close(pair.Second, pair.First.Estimate, 0, Math.Min(0.5, 5 * pair.First.StandardError.Value))
        );
    }

    [Theory]
    [InlineData("line", "^Y rises as X grows, and no bend is shown[.]$")]
    [InlineData("convex", "^Y falls as X grows, more steeply at the top than at the bottom[.;]")]
    [InlineData("valley", @"^Y falls as X grows, until about \S+ \(-\S+ to \S+\), then rises[.;]")]
    [InlineData("flat", "^Y is not shown to rise or fall with X anywhere in the data[.]$")]
    public void TheSentenceTellsTheShape(string shape, string sentence) =>
        Assert.Matches(
            sentence,
            Estimated(
                Planted(
                    1,
                    z =>
                        shape switch
                        {
                            "line" => z,
                            "convex" => -Math.Exp(z),
                            "valley" => -Hump(z),
                            _ => 0,
                        },
                    0
                )
            ).Shape
        );
}
