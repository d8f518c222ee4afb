using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Formulas;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Simulation;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Regression;

/// <summary>
/// Models with further terms, against MathNet's QR on columns built by hand, and against the values simulated.
/// </summary>
public class TermTests
{
    private static readonly TermDesign Everything = new()
    {
        Controls = 1,
        StationaryControls = 1,
        Trend = true,
        Period = 4,
        BreakAt = [61],
        BreakIn = BreakKind.Slope,
        ImpulseAt = [30],
    };

    private static readonly Sample Series = Simulate(Design(120) with { Terms = Everything });

    [Fact]
    public void AFitIsLeastSquaresOnAllTheColumns()
    {
        var fit = Fit(Series, Everything.ToChoice());
        Assert.Equal(
            [
                "b0",
                "b1",
                "Z1",
                "Z2",
                "trend",
                "season 2",
                "season 3",
                "season 4",
                "break 61",
                "break 61*X",
                "impulse 30",
            ],
            fit.ParameterNames
        );
        Close(Plain.Residuals(Series.Y, ByHand(0, 120)), fit.Residuals, 0, 1e-10);
    }

    [Theory]
    [InlineData(ModelKind.Linear, null)]
    [InlineData(ModelKind.Exponential, null)]
    [InlineData(ModelKind.Linear, "a + b*tanh(x/c)")]
    public void TheSimulatedCoefficientsAreRecovered(ModelKind kind, string? formula)
    {
        var model = new ModelChoice(
            kind,
            Formula: formula,
            Start: formula is null
                ? null
                : new()
                {
                    ["a"] = 1,
                    ["b"] = 5,
                    ["c"] = 3,
                }
        );
        var sample = Simulate(Design(120) with { Terms = Everything, Model = model, Sigma = 1e-5 });
        var fit = ModelFit.ForTesting(sample, new(model.Create(), Everything.ToChoice()), One);
        Close([1, 1, 0.05, -1, 1, -1, 1, 0.2, 5], fit.Fitted.TermCoefficients, 1e-3);
        Close(1, Vectors.StandardDeviation(fit.Residuals) / 1e-5, 0.3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(75)]
    public void ABlockRefitsTheTermsThatItCanIdentify(int first)
    {
        var result = new KernelTests(Fit(Series, Everything.ToChoice()), Fixed(1), 0.05, One).BySubsampling(
            new SnuStatistic(),
            new(),
            40
        );
        var columns = ByHand(first, 40);
        double[][] usable = first switch
        {
            0 => [.. columns[..8], columns[10]],
            40 => columns[..10],
            _ => columns[..8],
        };
        Close(
            Plain.Snu(Series.X[first..(first + 40)], Plain.Residuals(Series.Y[first..(first + 40)], usable), 1),
            result.BlockStatistics[first],
            1e-7
        );
    }

    [Fact]
    public void DrawnControlsKeepTheirKindAndTheirCorrelationWithX()
    {
        var sample = Simulate(
            Design(3000, 0) with
            {
                Terms = new()
                {
                    Controls = 1,
                    StationaryControls = 1,
                    ControlCorrelation = 0.7,
                },
            }
        );
        var sampler = Sieve.Fit(Fit(sample), 1, One).CreateSampler(One);
        sampler.TryDraw(new RandomStream(1, StreamPurpose.BootstrapDraw, 0));
        var (x, wandering, stationary) = (
            sampler.Series.X,
            sampler.Series.Regressors.Controls[0],
            sampler.Series.Regressors.Controls[1]
        );
        Close(
            0.7,
            MathNet.Numerics.Statistics.Correlation.Pearson(Vectors.Differences(x), Vectors.Differences(wandering)),
            0,
            0.04
        );
        Close(Math.Sqrt(4.0 / 3), Vectors.StandardDeviation(stationary), 0.1);
        Assert.NotEqual(sample.Controls[0].Values[^1], wandering[^1]);
    }

    [Fact]
    public void BadTermsAreRefusedByName()
    {
        var plain = Simulate(Design(40));
        Sample With(params Control[] controls) => new(plain.X, plain.Y) { Controls = controls };
        double[] Of(Func<int, double> value) => [.. Enumerable.Range(0, 40).Select(value)];
        var (a, b) = (new Control("a", Of(t => Math.Sin(t))), new Control("b", Of(t => Math.Cos(t * t))));
        Refuses(
            "SingularFit",
            () => Fit(With(a, b, new("spread", Of(t => a.Values[t] - b.Values[t])))),
            "'spread' is collinear with 'a', 'b'"
        );
        Refuses(
            "SingularFit",
            () => Fit(With(new Control("double", Of(t => (2 * plain.X[t]) + 1)))),
            "'double' is collinear with the curve"
        );
        Refuses(
            "SingularFit",
            () => Fit(With(new Control("year", Of(t => 1980 + t))), new TermChoice { Trend = true }),
            "'trend'",
            "'year'"
        );
        Refuses("ConstantSeries", () => Fit(With(new Control("flat", Of(_ => 3)))), "'flat'");
        Refuses("TooFewPoints", () => Fit(plain, new TermChoice { Seasonal = true, Period = 38 }), "39 parameters");
        Refuses("InvalidTime", () => Fit(plain, new TermChoice { Breaks = [Row(41)] }), "outside");
        Refuses("InvalidTime", () => Fit(plain, new TermChoice { Breaks = [Row(39)] }), "edge");
        Refuses("InvalidTime", () => Fit(plain, new TermChoice { Breaks = [Row(20), Row(21)] }), "between them");
        Refuses("InvalidTime", () => Fit(plain, new TermChoice { Impulses = [Row(0)] }), "not among");
        Refuses("InvalidArgument", () => Fit(plain, new TermChoice { Seasonal = true }), "-Period");
    }

    [Fact]
    public void TimesOfAnyUnitNameBreaksAndImpulses()
    {
        var terms = new TermChoice
        {
            Seasonal = true,
            Breaks = [TimePoint.FromDate(new DateTime(1983, 5, 15))],
            Impulses = [Row(2008)],
        };
        Assert.Equal(
            ["Q2", "Q3", "Q4", "break 1983Q2", "impulse 2008Q1", "impulse 2008Q2", "impulse 2008Q3", "impulse 2008Q4"],
            Fit(LogConsumption(), terms).ParameterNames[2..]
        );
    }

    [Fact]
    public void AKinkIsWrittenWithMaxAndTheWordsStayFreeAsParameters()
    {
        var model = new FormulaModel(
            "a + b*max(x - c, 0) + min(x, 1, 2)",
            new Dictionary<string, double>
            {
                ["a"] = 0,
                ["b"] = 1,
                ["c"] = 1,
            }
        );
        var x = Enumerable.Range(0, 60).Select(t => (t / 7.0) - 2).ToArray();
        var sample = new Sample(x, [.. x.Select(value => 3 + (2 * Math.Max(value - 2.5, 0)) + Math.Min(value, 1))]);
        Close([3, 2, 2.5], new ModelFit(sample, new(model), One).Curve.Coefficients, 1e-8);
        Assert.Equal(["min", "max"], new CompiledFormula("min + (max - min)*tanh(x)").Parameters);
        Refuses("InvalidFormula", () => new CompiledFormula("a*log(x, 2)"), "several arguments");
    }

    [Fact]
    public void AParameterCalledTGetsANote() =>
        Assert.Contains(
            "-Trend Linear",
            new ModelFit(Series, new(new FormulaModel("t + b*x", [])), One).Curve.Notes.Single()
        );

    private static double[][] ByHand(int first, int count)
    {
        Func<int, double>[] columns =
        [
            _ => 1,
            t => Series.X[t],
            t => Series.Controls[0].Values[t],
            t => Series.Controls[1].Values[t],
            t => t,
            t => t % 4 == 1 ? 1 : 0,
            t => t % 4 == 2 ? 1 : 0,
            t => t % 4 == 3 ? 1 : 0,
            t => t >= 60 ? 1 : 0,
            t => t >= 60 ? Series.X[t] : 0,
            t => t == 29 ? 1 : 0,
        ];
        return [.. columns.Select(column => Enumerable.Range(first, count).Select(column).ToArray())];
    }
}
