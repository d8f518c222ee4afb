using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Simulation;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Regression;

public class ModelFitTests
{
    [Fact]
    public void ALineHasTheTextbookEstimatesAndErrors()
    {
        var sample = Simulate(Design(40));
        var (intercept, slope) = MathNet.Numerics.Fit.Line(sample.X, sample.Y);
        var variance = sample.X.Zip(sample.Y, (x, y) => Math.Pow(y - intercept - (slope * x), 2)).Sum() / 38;
        var spread = Vectors.SumOfSquares(Vectors.Centred(sample.X));
        var result = RegressionEstimation.Run(Fit(sample), new(Estimator.LeastSquares));
        Close([intercept, slope], result.Coefficients, 1e-10);
        Close(
            [Math.Sqrt(variance * sample.X.Average(x => x * x) / spread), Math.Sqrt(variance / spread)],
            result.StandardErrors,
            1e-10
        );
        Assert.Contains(result.Notes, note => note.Contains("do not hold"));
    }

    [Theory]
    [InlineData(1990, 1)]
    [InlineData(0, 1e12)]
    public void ACubicsResidualsIgnoreTheOriginAndUnitOfX(double origin, double unit)
    {
        double[] y = [2, 3, 5, 4, 6, 9, 8, 11, 12, 14, 13, 15];
        var x = Enumerable.Range(0, 12).Select(i => (double)i).ToArray();
        Close(
            Plain.Residuals(x, y, 3),
            Fit(new Sample([.. x.Select(value => origin + (unit * value))], y), 3).Residuals,
            0,
            1e-11
        );
    }

    [Fact]
    public void CoefficientsAreInTheUsersUnits()
    {
        var x = Enumerable.Range(5, 20).Select(i => (double)i).ToArray();
        var fit = new ModelFit(
            new Sample(x, [.. x.Select(value => 3 - (2 * value) + (0.5 * value * value * value))]),
            new(new PolynomialModel(3)),
            One
        );
        Close([3, -2, 0, 0.5], fit.Curve.Coefficients, 0, 1e-9);
    }

    [Fact]
    public void TooFewDistinctValuesAreRefused() =>
        Refuses(
            "SingularFit",
            () => Fit(new Sample([.. Enumerable.Range(0, 20).Select(i => i % 2 * 1.0)], Simulate(Design(20)).Y), 2),
            "2 distinct"
        );

    [Theory, ClassData(typeof(Seeds))]
    public void TheExponentialFitIsAsGoodAsAFineScanInEveryBlock(int seed)
    {
        var sample = Simulate(
            Design(200, 0.3) with
            {
                Model = new(ModelKind.Exponential),
                Departure = (Departure)(seed % 6),
            },
            seed
        );
        var scan = Enumerable
            .Range(-500, 700)
            .Select(k => Math.Pow(10, k / 100.0))
            .SelectMany(theta => new[] { theta, -theta })
            .ToArray();
        var (refitter, residuals) = (new ExponentialRefitter(25), new double[25]);
        for (var start = 0; start < 175; start += 25)
        {
            var (x, y) = (sample.X[start..(start + 25)], sample.Y[start..(start + 25)]);
            refitter.TryResiduals(x, y, residuals);
            double Loss(double theta) =>
                x.Zip(y, (at, value) => Math.Pow(value - Math.Exp(-theta * Math.Abs(at)), 2)).Sum();
            Close(Loss(refitter.Search(x, y).Theta), Vectors.SumOfSquares(residuals), 1e-10);
            Assert.InRange(Vectors.SumOfSquares(residuals), 0, scan.Min(Loss) * (1 + 1e-9));
        }
    }

    [Fact]
    public void AnExponentialThatIsZeroEverywhereIsFlagged() =>
        Assert.Contains(
            "boundary",
            new ModelFit(new Sample([1, 2, 3, 4, 5], [-1, -2, -1, -3, -1]), new(new ExponentialModel()), One)
                .Curve
                .Notes[0]
        );
}
